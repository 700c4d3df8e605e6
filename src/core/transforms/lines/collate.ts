// Asking a collator is what makes sorting slow: some twenty times a line for a million lines. So the lines are first
// put nearly in order by arithmetic on their letters' ranks. The engine's sort, which is adaptive, then needs to ask
// about once a line. It has the last word, so where the ranks mislead (ß, Czech ch) only time is lost.

import { collatorFor } from '../../text/collation';

/** With fewer texts than this, ranking their alphabet costs more than it saves. */
const WORTH_RANKING = 100;
/** A double holds whole numbers exactly up to this many bits. */
const EXACT_BITS = 53;
const IGNORED = 0;

/** The indexes of the texts in the collator's order. Texts that it holds equal keep their order. */
export function collatedOrder(texts: readonly string[], collator: Intl.Collator): number[] {
  const collate = collator.compare.bind(collator);
  const compare = (a: number, b: number) => {
    const [first = '', second = ''] = [texts[a], texts[b]];
    return (first === second ? 0 : collate(first, second)) || a - b;
  };
  const { locale, numeric } = collator.resolvedOptions();
  const isRanked = texts.length >= WORTH_RANKING && !numeric;
  return (isRanked ? roughOrder(texts, rankUnits(texts, locale), compare) : [...texts.keys()]).sort(compare);
}

interface Alphabet {
  /** Each UTF-16 unit's rank from 1, whatever its case and accents. */
  readonly ranks: Uint32Array;
  /** One more than the highest rank. */
  readonly radix: number;
}

function rankUnits(texts: readonly string[], locale: string): Alphabet {
  const ranks = new Uint32Array(0x10000);
  for (const text of texts) for (let at = 0; at < text.length; at++) ranks[text.charCodeAt(at)] = 1;
  const units: string[] = [];
  ranks.forEach((isUsed, unit) => isUsed && units.push(String.fromCharCode(unit)));

  const collator = collatorFor(locale, { sensitivity: 'base' });
  let rank = IGNORED;
  let previous = '';
  for (const unit of units.sort((a, b) => collator.compare(a, b))) {
    if (collator.compare(previous, unit) !== 0) rank++;
    ranks[unit.charCodeAt(0)] = rank;
    previous = unit;
  }
  return { ranks, radix: Math.max(2, rank + 1) };
}

/** Sorts by as many ranks as fit in a number, then each group that agrees by the next ones, and so on. */
function roughOrder(texts: readonly string[], alphabet: Alphabet, compare: (a: number, b: number) => number): number[] {
  const order = Uint32Array.from(texts.keys());
  const offsets = new Uint32Array(texts.length);
  const keys = new Float64Array(texts.length);
  const before = new Uint32Array(texts.length);

  const groups = [{ start: 0, end: texts.length }];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const { start, end } = group;
    // A key ends in its text's place in the group, which makes the sort stable and tells whose key it is.
    const size = end - start;
    const letters = Math.floor((EXACT_BITS - Math.log2(size)) / Math.log2(alphabet.radix));
    let isSorted = true;
    for (let at = start, last = -1; at < end; at++) {
      const index = (before[at] = order[at] ?? 0);
      const key = (keys[at] = nextRanks(texts, index, offsets, letters, alphabet) * size + (at - start));
      isSorted &&= last < key;
      last = key;
    }
    if (!isSorted) keys.subarray(start, end).sort();

    for (let at = start; at < end;) {
      const first = at;
      const prefix = Math.floor((keys[at] ?? 0) / size) * size;
      for (; at < end && (keys[at] ?? 0) - prefix < size; at++)
        order[at] = before[start + (keys[at] ?? 0) - prefix] ?? 0;
      if (at - first === 1) continue;
      if (prefix > 0) groups.push({ start: first, end: at });
      else order.subarray(first, at).sort(compare);
    }
  }
  return Array.from(order);
}

/** The next ranks of a text as the digits of one number, with zeros past its end. Moves the text's offset on. */
function nextRanks(texts: readonly string[], index: number, offsets: Uint32Array, letters: number, alphabet: Alphabet) {
  const { ranks, radix } = alphabet;
  const text = texts[index] ?? '';
  let at = offsets[index] ?? 0;
  let key = 0;
  for (; letters > 0 && at < text.length; at++) {
    const rank = ranks[text.charCodeAt(at)] ?? IGNORED;
    if (rank === IGNORED) continue;
    key = key * radix + rank;
    letters--;
  }
  for (; letters > 0; letters--) key *= radix;
  offsets[index] = at;
  return key;
}
