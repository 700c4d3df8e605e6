// Most letters map one UTF-16 unit to one, so a table can recase them without making a string for each word.

import { casingFor } from '../../text/casing';

/** How to write a word: by one of these mappings of a `Casing`, or as it is. */
export type WordCase = 'lower' | 'upper' | 'capitalize' | 'upperFirst' | 'keep';

/** A unit that does not always map to the same single unit. */
export const IRREGULAR = 0xffff;
/** Sigma depends on its place in the word, and the iota subscript is a mark that has a capital. */
const DEPENDS_ON_NEIGHBOURS = /[Σ\ud800-\udfff]|\u0345/;

// An entry is filled when it is first asked for, and memory that is never written to costs nothing.
export const TO_LOWER = new Uint16Array(0x10000);
const TO_UPPER = new Uint16Array(0x10000);
export const TO_INITIAL = new Uint16Array(0x10000);

/** The tables for a word's first unit and for its others. */
export interface WordTables {
  readonly first: Uint16Array;
  readonly rest: Uint16Array;
}

export const CASE_TABLES: Readonly<Partial<Record<WordCase, WordTables>>> = {
  lower: { first: TO_LOWER, rest: TO_LOWER },
  upper: { first: TO_UPPER, rest: TO_UPPER },
  capitalize: { first: TO_INITIAL, rest: TO_LOWER },
};

/** A unit as a table maps it, language-neutrally. */
export function mapUnit(table: Uint16Array, unit: number): number {
  return table[unit] || fill(table, unit);
}

function fill(table: Uint16Array, unit: number): number {
  const { lower, upper, upperFirst } = casingFor(undefined);
  const text = String.fromCharCode(unit);
  const mapped = (table === TO_LOWER ? lower : table === TO_UPPER ? upper : upperFirst)(text);
  return (table[unit] = mapped.length === 1 && !DEPENDS_ON_NEIGHBOURS.test(text) ? mapped.charCodeAt(0) : IRREGULAR);
}
