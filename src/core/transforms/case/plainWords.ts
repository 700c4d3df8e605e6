// The fast path of Title Case. A test holds it equal to the rules that look at each word.

import { ALPHANUMERIC, kindOf } from '../../text/kinds';
import { CHUNK_LENGTH } from '../../text/unitBuilder';
import { IRREGULAR, mapUnit, TO_INITIAL, TO_LOWER } from './caseTables';
import type { CaseWriter } from './caseWriter';

/** Spaces, and the punctuation that never joins two words. */
const GAPS = ' \t\n,.:;!?-';

/** Added to a unit that comes after a gap. */
const AFTER_GAP = 0x10000;
const STOP = -1;
/**
 * For each unit, inside a word or after a gap: the unit to write, plus `AFTER_GAP` if it is a gap; or `STOP`; or zero
 * until it is first met. Looking both up at once spares the loop a branch at every word.
 */
const steps = new Int32Array(2 * AFTER_GAP);

/**
 * Goes on from the end of a word, giving each word a capital, for as long as no word has a capital or anything unusual
 * inside it. Returns the offset that it got to.
 */
export function capitalizePlainWords({ source, output }: CaseWriter, start: number, limit: number): number {
  const { units } = output;
  const shift = output.length - start;
  const end = Math.min(limit, CHUNK_LENGTH - shift);
  let place = AFTER_GAP;
  let at = start;
  for (; at < end; at++) {
    const key = place + source.charCodeAt(at);
    const step = steps[key] || (steps[key] = stepFor(key & 0xffff, place === AFTER_GAP));
    if (step === STOP) break;
    units[at + shift] = step & 0xffff;
    place = step & AFTER_GAP;
  }
  // A word that was begun is left to the rules.
  while (at > start && !GAPS.includes(source.charAt(at - 1))) at--;
  output.length = at + shift;
  return at;
}

function stepFor(unit: number, opensWord: boolean): number {
  if (GAPS.includes(String.fromCharCode(unit))) return unit + AFTER_GAP;
  const mapped = mapUnit(opensWord ? TO_INITIAL : TO_LOWER, unit);
  const isPlain = kindOf(unit) & ALPHANUMERIC && mapped !== IRREGULAR && (opensWord || mapped === unit);
  return isPlain ? mapped : STOP;
}
