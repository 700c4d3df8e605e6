import type { Token } from './token';

/** The tokens that start on each line. The code in a string's interpolations is left out, as part of that string. */
export function byLine(text: string, tokens: readonly Token[]): Token[][] {
  const rows: Token[][] = [];
  let [lineEnd, openStrings] = [-1, 0];
  for (const token of tokens) {
    if (token.start > lineEnd) {
      rows.push([]);
      lineEnd = text.indexOf('\n', token.start);
      if (lineEnd < 0) lineEnd = text.length;
    }
    if (token.part === 'last') openStrings = Math.max(0, openStrings - 1);
    if (openStrings === 0) rows.at(-1)?.push(token);
    if (token.part === 'first') openStrings++;
  }
  return rows;
}
