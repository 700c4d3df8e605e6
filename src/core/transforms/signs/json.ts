import { visitJson } from '../../formats/json/json';
import type { Glimpse } from '../../run/options';
import { reads } from './reads';

const OPENING = /^\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:/;
const RECORDS = /^\s*\[\s*\{/;
const SHORTEST_CRAMMED = 16;
const IGNORE = () => undefined;
const UNHEARD = { open: IGNORE, close: IGNORE, key: IGNORE, scalar: IGNORE };

/** An object or a list of them, all on one line. */
export function isCrammedJson(glimpse: Glimpse): boolean {
  const text = glimpse.text.trim();
  return text.length >= SHORTEST_CRAMMED && !text.includes('\n') && isJson(glimpse);
}

export function isLaidOutJson(glimpse: Glimpse): boolean {
  return /^\s*[{[]\s*\n/.test(glimpse.text) && isJson(glimpse);
}

export function isJsonRecords(glimpse: Glimpse): boolean {
  return RECORDS.test(glimpse.text) && isJson(glimpse);
}

function isJson(glimpse: Glimpse): boolean {
  return OPENING.test(glimpse.text) && reads(glimpse, () => visitJson(glimpse.text, UNHEARD, 'asMet'));
}
