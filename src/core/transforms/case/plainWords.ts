// The fast path of Title Case. A test holds it equal to the rules that look at each word.

import { ALPHANUMERIC, kindOf } from '../../text/kinds';
import { CHUNK_LENGTH } from '../../text/unitBuilder';
import { IRREGULAR, mapUnit, TO_INITIAL, TO_LOWER } from './caseTables';
import type { CaseWriter } from './caseWriter';

/** Spaces, and the punctuation that never joins two words. */
const GAPS = ' \t\n,.:;!?-';

// What a unit is to this loop. Zero is one that has not been met yet.
const GAP = 1;
/** A small letter or a digit. */
const SMALL = 2;
const CAPITAL = 3;
const UNUSUAL = 4;
const roles = new Uint8Array(0x10000);

/**
 * Goes on from the end of a word, giving each word a capital, for as long as no word has a capital or anything unusual
 * inside it. Returns the offset that it got to.
 */
export function capitalizePlainWords({ source, output }: CaseWriter, start: number, limit: number): number {
  const { units } = output;
  const shift = output.length - start;
  const end = Math.min(limit, CHUNK_LENGTH - shift);
  let wordStart = start;
  for (let at = start; at < end; at++) {
    const unit = source.charCodeAt(at);
    const role = roles[unit] || findRole(unit);
    if (role === SMALL) {
      units[at + shift] = at === wordStart ? mapUnit(TO_INITIAL, unit) : unit;
      continue;
    }
    if (role === GAP) wordStart = at + 1;
    else if (role === UNUSUAL || at > wordStart) break;
    units[at + shift] = unit;
  }
  output.length = wordStart + shift;
  return wordStart;
}

function findRole(unit: number): number {
  if (GAPS.includes(String.fromCharCode(unit))) return (roles[unit] = GAP);
  const initial = mapUnit(TO_INITIAL, unit);
  if (!(kindOf(unit) & ALPHANUMERIC) || initial === IRREGULAR) return (roles[unit] = UNUSUAL);
  return (roles[unit] = mapUnit(TO_LOWER, unit) === unit ? SMALL : initial === unit ? CAPITAL : UNUSUAL);
}
