/** Texts with each UTF-16 unit replaced by its rank in their alphabet, from 1. */
interface RankedTexts {
  /** All the texts in a row, each followed by `END`. Units that the collator ignores, such as accents, are left out. */
  readonly ranks: Uint16Array;
  readonly starts: Uint32Array;
  /** One more than the highest rank. */
  readonly radix: number;
}

type Compare = (a: number, b: number) => number;

const END = 0;
/** A double holds whole numbers exactly up to this many bits. */
const EXACT_BITS = 53;
/** Up to this many texts are quicker to sort by insertion. */
const FEW = 12;

export function rankLetters(texts: readonly string[], collator: Intl.Collator): RankedTexts {
  const ranks = new Uint16Array(texts.reduce((length, text) => length + text.length + 1, 0));
  const rankOf = new Uint16Array(0x10000);
  copyUnits(texts, ranks, rankOf);

  const alphabet: string[] = [];
  rankOf.forEach((isUsed, unit) => isUsed && alphabet.push(String.fromCharCode(unit)));
  let rank = END;
  let previous = '';
  for (const letter of alphabet.sort((a, b) => collator.compare(a, b))) {
    if (collator.compare(previous, letter) !== 0) rank++;
    rankOf[letter.charCodeAt(0)] = rank;
    previous = letter;
  }
  return { ranks, starts: replaceUnits(texts, ranks, rankOf), radix: Math.max(2, rank + 1) };
}

/**
 * The texts' indexes in the order of their ranks, with `breakTie` for equal ones. It sorts by as many ranks as fit in
 * a number, then each group that agrees by the next ones, and so on.
 */
export function rankOrder(ranked: RankedTexts, breakTie: Compare): number[] {
  const count = ranked.starts.length;
  const order = ranked.starts.map((_, index) => index);
  const keys = new Float64Array(count);
  const unsorted = new Uint32Array(count);

  const groups = [{ start: 0, end: count, depth: 0 }];
  for (let group = groups.pop(); group; group = groups.pop()) {
    const { start, end, depth } = group;
    const size = end - start;
    const letters = Math.floor((EXACT_BITS - Math.log2(size)) / Math.log2(ranked.radix));
    let isSorted = true;
    for (let at = start, last = -1; at < end; at++) {
      const index = (unsorted[at] = order[at] ?? 0);
      // A key ends in its text's place in the group, which makes the sort stable and tells whose key it is.
      const key = (keys[at] = packRanks(ranked, index, depth, letters) * size + (at - start));
      isSorted &&= last < key;
      last = key;
    }
    if (!isSorted) keys.subarray(start, end).sort();

    for (let at = start; at < end;) {
      const first = at;
      const packed = Math.floor((keys[at] ?? 0) / size);
      for (; at < end && (keys[at] ?? 0) - packed * size < size; at++) {
        order[at] = unsorted[start + ((keys[at] ?? 0) - packed * size)] ?? 0;
      }
      if (at - first === 1) continue;
      const hasEnded = Math.floor(packed / ranked.radix) * ranked.radix === packed;
      if (at - first <= FEW) sortFew(ranked, order, first, at, depth, breakTie);
      else if (hasEnded) order.set(toList(order.subarray(first, at)).sort(breakTie), first);
      else groups.push({ start: first, end: at, depth: depth + letters });
    }
  }
  return toList(order);
}

function copyUnits(texts: readonly string[], units: Uint16Array, isUsed: Uint16Array): void {
  let length = 0;
  for (const text of texts) {
    for (let at = 0; at < text.length; at++) isUsed[(units[length++] = text.charCodeAt(at))] = 1;
    length++;
  }
}

/** Turns the units into ranks where they stand, and returns where each text now starts. */
function replaceUnits(texts: readonly string[], units: Uint16Array, rankOf: Uint16Array): Uint32Array {
  const starts = new Uint32Array(texts.length);
  for (let index = 0, read = 0, written = 0; index < texts.length; index++, read++) {
    starts[index] = written;
    for (const end = read + (texts[index]?.length ?? 0); read < end; read++) {
      const rank = rankOf[units[read] ?? 0] ?? END;
      if (rank !== END) units[written++] = rank;
    }
    units[written++] = END;
  }
  return starts;
}

/** A text's ranks from `depth` on as the digits of one number, with zeros past its end. */
function packRanks({ ranks, starts, radix }: RankedTexts, index: number, depth: number, letters: number): number {
  let packed = 0;
  for (let at = (starts[index] ?? 0) + depth; letters > 0; letters--) {
    const rank = ranks[at] ?? END;
    packed = packed * radix + rank;
    if (rank !== END) at++;
  }
  return packed;
}

function sortFew(
  ranked: RankedTexts,
  order: Uint32Array,
  start: number,
  end: number,
  depth: number,
  breakTie: Compare,
) {
  for (let next = start + 1; next < end; next++) {
    const index = order[next] ?? 0;
    let at = next;
    for (; at > start; at--) {
      const above = order[at - 1] ?? 0;
      if ((compareRanks(ranked, above, index, depth) || breakTie(above, index)) < 0) break;
      order[at] = above;
    }
    order[at] = index;
  }
}

function compareRanks({ ranks, starts }: RankedTexts, a: number, b: number, depth: number): number {
  let first = (starts[a] ?? 0) + depth;
  let second = (starts[b] ?? 0) + depth;
  for (; ranks[first] === ranks[second] && ranks[first] !== END; first++) second++;
  return (ranks[first] ?? END) - (ranks[second] ?? END);
}

/** Several times quicker than `Array.from`, which goes through an iterator. */
function toList(indexes: Uint32Array): number[] {
  const list = new Array<number>(indexes.length);
  for (let at = 0; at < indexes.length; at++) list[at] = indexes[at] ?? 0;
  return list;
}
