/** Each UTF-16 unit's place in an alphabet, from 1. */
interface Alphabet {
  /** Zero for a unit that is passed over: one that the collator ignores, such as an accent, or a rare one. */
  readonly rankOf: Uint16Array;
  /** One more than the highest rank. */
  readonly radix: number;
}

type Compare = (a: number, b: number) => number;

const SAMPLE_TEXTS = 2000;
const SAMPLE_LENGTH = 40;
/** A double holds whole numbers exactly up to this many bits. */
const EXACT_BITS = 53;
/** Up to this many texts are quicker to compare than to rank. */
const FEW = 4;

/** Ranks printable ASCII, and the other units that a sample of the texts open with. */
export function alphabetOf(texts: readonly string[], collator: Intl.Collator): Alphabet {
  const rankOf = new Uint16Array(0x10000);
  const letters: string[] = [];
  const enter = (unit: number) => {
    if (rankOf[unit] === 0) rankOf[unit] = letters.push(String.fromCharCode(unit));
  };
  for (let unit = 0x20; unit < 0x7f; unit++) enter(unit);
  for (let index = 0; index < texts.length; index += Math.ceil(texts.length / SAMPLE_TEXTS)) {
    const text = texts[index] ?? '';
    for (let at = 0; at < text.length && at < SAMPLE_LENGTH; at++) enter(text.charCodeAt(at));
  }

  let rank = 0;
  let previous = '';
  for (const letter of letters.sort((a, b) => collator.compare(a, b))) {
    if (collator.compare(previous, letter) !== 0) rank++;
    rankOf[letter.charCodeAt(0)] = rank;
    previous = letter;
  }
  return { rankOf, radix: rank + 1 };
}

/**
 * The texts' indexes in the order of their letters' ranks, with `compare` for close calls. It sorts by as many ranks
 * as fit in a number, then each group that agrees by the next ones, and so on.
 */
export function rankOrder(texts: readonly string[], alphabet: Alphabet, compare: Compare): number[] {
  const order = texts.map((_, index) => index);
  const keys = new Float64Array(texts.length);
  const unsorted = new Uint32Array(texts.length);
  const readRanks = rankReader(texts, alphabet);

  const groups = [{ start: 0, end: texts.length }];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const { start, end } = group;
    const size = end - start;
    const letters = Math.floor((EXACT_BITS - Math.log2(size)) / Math.log2(alphabet.radix));
    let isSorted = true;
    for (let at = start; at < end; at++) {
      const index = (unsorted[at] = order[at] ?? 0);
      // A key ends in its text's place in the group, which makes the sort stable and tells whose key it is.
      keys[at] = readRanks(index, letters) * size + (at - start);
      isSorted &&= at === start || (keys[at - 1] ?? 0) < (keys[at] ?? 0);
    }
    if (!isSorted) keys.subarray(start, end).sort();

    for (let at = start; at < end;) {
      const first = at;
      const ranks = Math.floor((keys[at] ?? 0) / size);
      for (; at < end && (keys[at] ?? 0) - ranks * size < size; at++) {
        order[at] = unsorted[start + ((keys[at] ?? 0) - ranks * size)] ?? 0;
      }
      if (at - first > FEW && ranks > 0) groups.push({ start: first, end: at });
      else if (at - first > 1) sortPart(order, first, at, compare);
    }
  }
  return order;
}

/** Makes a function that reads on in a text, and gives its next ranks as the digits of a number; zeros past its end. */
function rankReader(texts: readonly string[], { rankOf, radix }: Alphabet): (index: number, count: number) => number {
  const offsets = new Uint32Array(texts.length);
  return (index, count) => {
    const text = texts[index] ?? '';
    let ranks = 0;
    let at = offsets[index] ?? 0;
    for (; count > 0; at++) {
      const rank = at < text.length ? (rankOf[text.charCodeAt(at)] ?? 0) : 0;
      if (rank === 0 && at < text.length) continue;
      ranks = ranks * radix + rank;
      count--;
    }
    offsets[index] = at;
    return ranks;
  };
}

function sortPart(list: number[], start: number, end: number, compare: Compare): void {
  if (end - start > FEW) {
    const sorted = list.slice(start, end).sort(compare);
    sorted.forEach((item, place) => (list[start + place] = item));
    return;
  }
  // Calling the engine's sort costs more than inserting a few items does.
  for (let next = start + 1; next < end; next++) {
    const item = list[next] ?? 0;
    let at = next;
    for (; at > start && compare(list[at - 1] ?? 0, item) > 0; at--) list[at] = list[at - 1] ?? 0;
    list[at] = item;
  }
}
