import { ALPHANUMERIC, ATTACHED, kindOf } from '../../text/kinds';
import { CHUNK_LENGTH, type UnitBuilder } from '../../text/unitBuilder';
import { FRACTION, HAN, inCaseOfWord, spellerFor } from './transliteration';

export interface SlugAlphabet {
  readonly ascii: boolean;
  /** The case that ASCII spellings are put in. */
  readonly letterCase: 'lower' | 'upper' | 'keep';
  readonly locale: string | undefined;
}

/** Apostrophes, and the soft hyphen and word joiner, which sit unseen inside a word. */
const DROPPED = /['’‘ʼ´＇\u00ad\u2060]/;

const SPACE = 0x20;

/** Writes a line's words with a separator between them, and tells whether it had any. */
export type WordWriter = (line: string, separator: string, output: UnitBuilder) => boolean;

export function createWordWriter(alphabet: SlugAlphabet): WordWriter {
  const spellingOf = slugSpeller(alphabet);
  const followsWord = alphabet.ascii && alphabet.letterCase === 'keep';
  const spellings = new Map<number, string>();
  /** A short cut past `spellings` for the usual case: one unit that is written as one unit wherever it stands. */
  const singles = new Uint16Array(0x10000);

  const spellingAt = (line: string, at: number, codePoint: number, isInWord: boolean) => {
    const isAttached = kindOf(codePoint) === ATTACHED;
    if (isAttached && !isInWord) return '';
    let spelling = spellings.get(codePoint);
    if (spelling === undefined) {
      spellings.set(codePoint, (spelling = spellingOf(codePoint)));
      if (spelling.length === 1 && codePoint <= 0xffff && !isAttached) singles[codePoint] = spelling.charCodeAt(0);
    }
    return followsWord ? inCaseOfWord(spelling, line, at, at + 1) : spelling;
  };

  return (line, separator, output) => {
    const { units } = output;
    let hasWord = false;
    let isInWord = false;
    for (let at = 0; at < line.length;) {
      if (hasWord && separator.length === 1) {
        // The fast path: as far as units are spelt singly, and the chunk has room for each with a separator.
        const between = separator.charCodeAt(0);
        let { length } = output;
        for (const end = Math.min(line.length, at + ((CHUNK_LENGTH - length) >> 1)); at < end; at++) {
          const unit = singles[line.charCodeAt(at)] ?? 0;
          if (unit === 0) break;
          if (unit !== SPACE) {
            if (!isInWord) units[length++] = between;
            units[length++] = unit;
          }
          isInWord = unit !== SPACE;
        }
        output.length = length;
        if (at === line.length) break;
      }
      const codePoint = line.codePointAt(at) ?? 0;
      const spelling = spellingAt(line, at, codePoint, isInWord);
      for (let index = 0; index < spelling.length; index++) {
        const isLetter: boolean = spelling.charCodeAt(index) !== SPACE;
        if (isLetter && hasWord && !isInWord) output.add(separator);
        if (isLetter) output.add(spelling, index, index + 1);
        hasWord ||= isLetter;
        isInWord = isLetter;
      }
      at += codePoint > 0xffff ? 2 : 1;
    }
    return hasWord;
  };
}

/** What a code point is in a slug: letters and digits, with a space wherever a word ends. */
function slugSpeller({ ascii, letterCase, locale }: SlugAlphabet): (codePoint: number) => string {
  const spell = spellerFor(locale);
  return (codePoint) => {
    const text = String.fromCodePoint(codePoint);
    if (DROPPED.test(text)) return '';
    if (!(kindOf(codePoint) & (ALPHANUMERIC | ATTACHED))) return ' ';
    if (!ascii) return text;
    // Quotes in a spelling stand for sounds, such as the Russian soft sign, and so part no words.
    const letters = (spell(text) ?? ' ').replace(/['"`]/g, '').replace(/[^A-Za-z\d]+/g, ' ');
    const word = HAN.test(text) || FRACTION.test(text) ? ` ${letters} ` : letters;
    // A spelling is in no language, so a Turkish I does not become ı here.
    return letterCase === 'keep' ? word : letterCase === 'lower' ? word.toLowerCase() : word.toUpperCase();
  };
}
