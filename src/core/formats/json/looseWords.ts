import type { JsonValue } from './tree';
import { asJsonNumber } from './values';

const CONSTANTS = new Map<string, JsonValue>([
  ...['null', 'None', 'nil', 'undefined', 'NULL'].map((word) => [word, { kind: 'null' }] as const),
  ...['true', 'True', 'TRUE'].map((word) => [word, { kind: 'boolean', value: true }] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, { kind: 'boolean', value: false }] as const),
]);

export const NOT_FINITE = /^[+-]?(?:nan|inf|infinity)$/i;

/** Types that Python and MongoDB print around one plain value. */
export const WRAPPER = /^(?:Decimal|UUID|(?:Posix|Windows)?Path|ObjectId|ISODate|Number(?:Int|Long|Decimal)|Long)$/;

/**
 * Words or an address up to the end of a member, as Dart and Java print a map. An operator, a call, or a name with
 * its colon shows code or a missing comma instead.
 */
export const BARE_TEXT =
  /(?!\.\.\.)(?:[^\s,:{}[\]()'"`]|:(?=\/\/|\d)| (?=[\p{L}\p{N}])(?<=[\p{L}\p{M}\p{N}.] ))+(?=[ \t]*[,}\n])/uy;

/** The constant or number that a word without quotes stands for, if any. */
export function valueOfWord(word: string): JsonValue | undefined {
  if (!/^[+-]?\.?\d/.test(word)) return CONSTANTS.get(word);
  // As a number, 007 would lose its zeros.
  if (/^[+-]?0\d[\d.]*$/.test(word)) return { kind: 'string', value: word };
  const written = asJsonNumber(word.replace(/(?<=\d)[nL]$/, ''));
  return written === undefined ? undefined : { kind: 'number', written };
}
