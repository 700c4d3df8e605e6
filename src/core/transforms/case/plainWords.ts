// The fast path of Title Case. A test holds it equal to the rules that look at each word.

import { ALPHANUMERIC, kindOf } from '../../text/kinds';
import { CHUNK_LENGTH } from '../../text/unitBuilder';
import { IRREGULAR, mapUnit, TO_INITIAL, TO_LOWER } from './caseTables';
import type { CaseWriter } from './caseWriter';

/** Spaces, and the punctuation that never joins two words. */
const GAPS = ' \t\n,.:;!?-';

/** The letters of the Roman numerals that are raised when they are written small. */
const IN_NUMERAL = 'ivxIVX';

// Where a unit stands, which is added to it: after a gap, or after one or more letters that may all be a numeral's.
const AFTER_GAP = 0x10000;
const AFTER_ONE_NUMERAL = 0x20000;
const AFTER_NUMERALS = 0x30000;
const PLACE = 0x30000;
const STOP = -1;
/**
 * For each unit, in each place: the unit to write, plus the next one's place; or `STOP`; or zero until it is first met.
 * Looking both up at once spares the loop a branch at every word.
 */
const steps = new Int32Array(PLACE + 0x10000);

/**
 * Goes on from the end of a word, giving each word a capital, for as long as no word has a capital or anything unusual
 * inside it. Returns the offset that it got to.
 */
export function capitalizePlainWords({ source, output }: CaseWriter, start: number): number {
  const { units } = output;
  const shift = output.length - start;
  const end = Math.min(source.length, CHUNK_LENGTH - shift);
  let place = AFTER_GAP;
  let at = start;
  for (; at < end; at++) {
    const key = place + source.charCodeAt(at);
    const step = steps[key] || (steps[key] = stepFor(key & 0xffff, place));
    if (step === STOP) break;
    units[at + shift] = step & 0xffff;
    place = step & PLACE;
  }
  // A word that was begun is left to the rules.
  while (at > start && !GAPS.includes(source.charAt(at - 1))) at--;
  output.length = at + shift;
  return at;
}

function stepFor(unit: number, place: number): number {
  const character = String.fromCharCode(unit);
  if (GAPS.includes(character)) return place === AFTER_NUMERALS ? STOP : unit + AFTER_GAP;
  const opensWord = place === AFTER_GAP;
  const mapped = mapUnit(opensWord ? TO_INITIAL : TO_LOWER, unit);
  const isPlain = kindOf(unit) & ALPHANUMERIC && mapped !== IRREGULAR && (opensWord || mapped === unit);
  if (!isPlain) return STOP;
  if (place === 0 || !IN_NUMERAL.includes(character)) return mapped;
  return mapped + (opensWord ? AFTER_ONE_NUMERAL : AFTER_NUMERALS);
}
