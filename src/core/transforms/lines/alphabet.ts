import { isDigitAt } from '../../formats/numbers/edges';

/** Each UTF-16 unit's place in an alphabet, from 1. */
export interface Alphabet {
  /** Zero for a unit that is passed over: one that the collator ignores, such as an accent, or a rare one. */
  readonly rankOf: Uint32Array;
  /** One more than the highest rank. */
  readonly radix: number;
  /** A run of digits is ranked by its value. */
  readonly numeric?: boolean;
}

/** Texts as their letters' ranks, several to a 32-bit word, the first in the highest bits. A zero ends each text. */
export interface Spelling {
  readonly words: Int32Array;
  /** Each text's first word, and then where one more would start. */
  readonly starts: Uint32Array;
  /** How many bits a letter takes, and how many letters a word holds. */
  readonly bits: number;
  readonly perWord: number;
}

const SAMPLE_TEXTS = 2000;
const SAMPLE_LENGTH = 40;
/** The sign bit stays clear, so that words compare as numbers. */
const WORD_BITS = 31;
const ZERO = 0x30;

/** Ranks printable ASCII, and the other units that a sample of the texts open with. */
export function alphabetOf(texts: readonly string[], collator: Intl.Collator): Alphabet {
  const rankOf = new Uint32Array(0x10000);
  const letters: string[] = [];
  const enter = (unit: number) => {
    if (rankOf[unit] === 0) rankOf[unit] = letters.push(String.fromCharCode(unit));
  };
  for (let unit = 0x20; unit < 0x7f; unit++) enter(unit);
  for (let index = 0; index < texts.length; index += Math.ceil(texts.length / SAMPLE_TEXTS)) {
    const text = texts[index] ?? '';
    for (let at = 0; at < text.length && at < SAMPLE_LENGTH; at++) enter(text.charCodeAt(at));
  }

  let rank = 0;
  let previous = '';
  for (const letter of letters.sort((a, b) => collator.compare(a, b))) {
    if (collator.compare(previous, letter) !== 0) rank++;
    rankOf[letter.charCodeAt(0)] = rank;
    previous = letter;
  }
  return { rankOf, radix: rank + 1 };
}

/** Ranks every unit that the texts hold. */
export function unitsOf(texts: readonly string[]): Alphabet {
  const rankOf = new Uint32Array(0x10000);
  const units: number[] = [];
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) {
      const unit = text.charCodeAt(at);
      if (rankOf[unit] === 0) rankOf[unit] = units.push(unit);
    }
  }
  units.sort((a, b) => placeOf(a) - placeOf(b)).forEach((unit, index) => (rankOf[unit] = index + 1));
  return { rankOf, radix: Math.max(2, units.length + 1) };
}

/** UTF-16 puts surrogates, and so every emoji, below U+E000. Their place is above U+FFFF. */
export function placeOf(unit: number): number {
  return unit >= 0xd800 && unit < 0xe000 ? unit + 0x10000 : unit;
}

/** Spells each text in at most `reach` words, and one more for its end. */
export function spell(texts: readonly string[], { rankOf, radix, numeric }: Alphabet, reach: number): Spelling {
  const bits = 32 - Math.clz32(radix - 1);
  const perWord = Math.floor(WORD_BITS / bits);
  const letters = texts.reduce(
    (length, text) => length + Math.min(text.length * (numeric ? 2 : 1), reach * perWord),
    0,
  );
  const words = new Int32Array(Math.ceil(letters / perWord) + texts.length);
  const starts = new Uint32Array(texts.length + 1);
  for (let index = 0, length = 0; index < texts.length; index++) {
    const text = texts[index] ?? '';
    let word = 0;
    let room = perWord;
    for (let at = 0, numberEnd = 0, end = length + reach; at < text.length && length < end; at++) {
      let unit = text.charCodeAt(at);
      if (numeric && unit >= ZERO && unit <= ZERO + 9 && at >= numberEnd) {
        // A number is spelled after its length (up to nine), so that a longer one ranks higher.
        while (text.charCodeAt(at) === ZERO && isDigitAt(text, at + 1)) at++;
        for (numberEnd = at; isDigitAt(text, numberEnd);) numberEnd++;
        unit = ZERO + Math.min(numberEnd - at--, 9);
      }
      const rank = rankOf[unit] ?? 0;
      if (rank === 0) continue;
      word = (word << bits) | rank;
      if (--room > 0) continue;
      words[length++] = word;
      word = 0;
      room = perWord;
    }
    words[length++] = word << (bits * room);
    starts[index + 1] = length;
  }
  return { words, starts, bits, perWord };
}
