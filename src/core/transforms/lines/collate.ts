// Asking a collator is what makes sorting slow: some twenty times a line for a million lines. So the lines are first
// put nearly in order by arithmetic on their letters' ranks. The engine's sort, which is adaptive, then needs to ask
// about once a line. It has the last word, so where the ranks mislead (ß, Czech ch) only time is lost.

import { collatorFor } from '../../text/collation';
import { alphabetOf, placeOf, unitsOf } from './alphabet';
import { rankOrder } from './ranks';

/** With fewer texts than this, ranking their letters costs more than it saves. */
const WORTH_RANKING = 100;
const SPOT_CHECKS = 32;

/** The indexes of the texts in the collator's order. Texts that it holds equal keep their order. */
export function collatedOrder(texts: readonly string[], collator: Intl.Collator): number[] {
  const { locale, numeric } = collator.resolvedOptions();
  const compare = (a: number, b: number) =>
    (texts[a] === texts[b] ? 0 : collator.compare(texts[a] ?? '', texts[b] ?? '')) || a - b;
  if (texts.length < WORTH_RANKING || seemsSorted(texts.length, compare)) {
    return texts.map((_, index) => index).sort(compare);
  }
  const alphabet = alphabetOf(texts, collatorFor(locale, { sensitivity: 'base' }));
  return rankOrder(texts, { ...alphabet, numeric }, compare).sort(compare);
}

/** The indexes of the texts by code point. Here ranks cannot mislead, so nothing has to check them. */
export function codePointOrder(texts: readonly string[]): number[] {
  const compare = (a: number, b: number) => compareCodePoints(texts[a] ?? '', texts[b] ?? '') || a - b;
  if (texts.length < WORTH_RANKING) return texts.map((_, index) => index).sort(compare);
  return rankOrder(texts, unitsOf(texts), compare);
}

function compareCodePoints(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return at === shared ? a.length - b.length : placeOf(a.charCodeAt(at)) - placeOf(b.charCodeAt(at));
}

/** Whether neighbours all through the list are in order, or all in reverse order. */
function seemsSorted(count: number, compare: (a: number, b: number) => number): boolean {
  const spots = Array.from({ length: SPOT_CHECKS }, (_, spot) => Math.floor((spot * count) / SPOT_CHECKS));
  return new Set(spots.map((index) => compare(index, index + 1) < 0)).size === 1;
}
