import { casingFor } from './casing';
import { lazyRegex } from './regex';

/** A text whose letters Unicode's default case folding gets right. */
export interface Folded {
  readonly text: string;
  /** Where an offset of it lies in the original. Ask in ascending order. */
  readonly original: (offset: number) => number;
}

const turkicLetters = lazyRegex(String.raw`[Iİ]\p{M}*`, 'gu');
const lithuanianLetters = lazyRegex(String.raw`[IJĮijį]\p{M}+|[ÌÍĨİìíĩ]\p{M}*`, 'gu');

/**
 * For a locale with its own rules for the dot on an `i`: rewrites the letters concerned, and no others. In Turkish `I`
 * pairs with `ı`, and `İ` in either spelling with `i`. In Lithuanian a small `i` keeps its dot under an accent.
 */
export function tailoredFold(locale = ''): ((text: string) => Folded) | undefined {
  if (/^(?:tr|az)(?:-|$)/.test(locale)) return folding(turkicLetters(), casingFor(locale).lower);
  if (!/^lt(?:-|$)/.test(locale)) return undefined;
  return folding(lithuanianLetters(), (letter) => letter.normalize('NFD').replace('\u0307', '').normalize('NFC'));
}

function folding(letters: RegExp, fold: (letter: string) => string): (text: string) => Folded {
  return (text) => {
    const shifts: { from: number; by: number }[] = [];
    const folded = text.replace(letters, (letter, start: number) => {
      const result = fold(letter);
      const by = (shifts.at(-1)?.by ?? 0) + letter.length - result.length;
      if (result.length !== letter.length) shifts.push({ from: start + letter.length - by, by });
      return result;
    });
    let passed = 0;
    return {
      text: folded,
      original(offset) {
        while ((shifts[passed]?.from ?? Infinity) <= offset) passed++;
        return offset + (shifts[passed - 1]?.by ?? 0);
      },
    };
  };
}
