// Ways to count other than by digits.

// prettier-ignore
const ROMAN = [
  [1000, 'm'], [900, 'cm'], [500, 'd'], [400, 'cd'], [100, 'c'], [90, 'xc'], [50, 'l'], [40, 'xl'],
  [10, 'x'], [9, 'ix'], [5, 'v'], [4, 'iv'], [1, 'i'],
] as const;

export const HIGHEST_ROMAN = 3999n;

/** From 1 up, as a spreadsheet names its columns: `a` to `z`, then `aa`. */
export function inLetters(number: bigint): string {
  let letters = '';
  for (let rest = number; rest > 0n; rest = (rest - 1n) / 26n) {
    letters = String.fromCharCode(0x61 + Number((rest - 1n) % 26n)) + letters;
  }
  return letters;
}

/** From 1 to `HIGHEST_ROMAN`, in small letters. */
export function inRoman(number: bigint): string {
  let [rest, letters] = [Number(number), ''];
  for (const [worth, symbol] of ROMAN) {
    letters += symbol.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return letters;
}
