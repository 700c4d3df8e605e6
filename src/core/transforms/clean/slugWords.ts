import { checkOutputLength } from '../../limits';
import { ALPHANUMERIC, ATTACHED, kindOf } from '../../text/kinds';
import { inCaseOfWord, spellerFor } from './transliteration';

export interface SlugAlphabet {
  readonly ascii: boolean;
  /** The case that ASCII spellings are put in. */
  readonly letterCase: 'lower' | 'upper' | 'keep';
  readonly locale: string | undefined;
}

/** Apostrophes, and the soft hyphen and word joiner, which sit unseen inside a word. */
const DROPPED = /['’‘ʼ´＇\u00ad\u2060]/;
const HAN = /\p{Script=Han}/u;

const SPACE = 0x20;
const CHUNK_LENGTH = 4096;
/** More than any one code point is spelt with. */
const CHUNK_SLACK = 256;

/**
 * Makes a function that reads a line's words and puts one UTF-16 unit between them. It writes units into a buffer,
 * because a string for each word or letter would cost several times as much as the rest of the work.
 */
export function createWordJoiner(alphabet: SlugAlphabet): (line: string, between: string) => string {
  const spellingOf = slugSpeller(alphabet);
  const followsWord = alphabet.ascii && alphabet.letterCase === 'keep';
  const spellings = new Map<number, string>();
  /** A short cut past `spellings` for the usual case: one unit that is written as one unit wherever it stands. */
  const units = new Uint16Array(0x10000);
  const chunk = new Uint16Array(CHUNK_LENGTH + CHUNK_SLACK);
  const read = (length: number) => Reflect.apply(String.fromCharCode, undefined, chunk.subarray(0, length)) as string;

  const spellingAt = (line: string, at: number, codePoint: number, isInWord: boolean) => {
    const isAttached = kindOf(codePoint) === ATTACHED;
    if (isAttached && !isInWord) return '';
    let spelling = spellings.get(codePoint);
    if (spelling === undefined) {
      spellings.set(codePoint, (spelling = spellingOf(codePoint)));
      if (spelling.length === 1 && codePoint <= 0xffff && !isAttached) units[codePoint] = spelling.charCodeAt(0);
    }
    return followsWord ? inCaseOfWord(spelling, line, at, at + 1) : spelling;
  };

  return (line, between) => {
    const separator = between.charCodeAt(0);
    let result = '';
    let length = 0;
    let isInWord = false;
    for (let at = 0; at < line.length; at++) {
      if (length > CHUNK_LENGTH) {
        // The last unit is held back: it may be a separator that no word follows.
        result += read(--length);
        checkOutputLength(result.length);
        chunk.copyWithin(0, length, length + 1);
        length = 1;
      }
      const unit = units[line.charCodeAt(at)] ?? 0;
      if (unit !== 0) {
        if (unit !== SPACE) chunk[length++] = unit;
        else if (isInWord) chunk[length++] = separator;
        isInWord = unit !== SPACE;
        continue;
      }
      const codePoint = line.codePointAt(at) ?? 0;
      const spelling = spellingAt(line, at, codePoint, isInWord);
      if (codePoint > 0xffff) at++;
      for (let index = 0; index < spelling.length; index++) {
        const letter = spelling.charCodeAt(index);
        if (letter !== SPACE) chunk[length++] = letter;
        else if (isInWord) chunk[length++] = separator;
        isInWord = letter !== SPACE;
      }
    }
    return result + read(isInWord || length === 0 ? length : length - 1);
  };
}

/** What a code point is in a slug: letters and digits, with a space wherever a word ends. */
export function slugSpeller({ ascii, letterCase, locale }: SlugAlphabet): (codePoint: number) => string {
  const spell = spellerFor(locale);
  return (codePoint) => {
    const text = String.fromCodePoint(codePoint);
    if (DROPPED.test(text)) return '';
    if (!(kindOf(codePoint) & (ALPHANUMERIC | ATTACHED))) return ' ';
    if (!ascii) return text;
    // Quotes in a spelling stand for sounds, such as the Russian soft sign, and so part no words.
    const letters = (spell(text) ?? ' ').replace(/['"`]/g, '').replace(/[^A-Za-z\d]+/g, ' ');
    const word = HAN.test(text) ? ` ${letters} ` : letters;
    // A spelling is in no language, so a Turkish I does not become ı here.
    return letterCase === 'keep' ? word : letterCase === 'lower' ? word.toLowerCase() : word.toUpperCase();
  };
}
