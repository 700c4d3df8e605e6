// Sorting short lines is bound by memory, not by arithmetic: in a profile, fetching a letter from a scattered text
// took more than all else together. So letters are fetched a word at a time, and the word travels with its text.

import { spell, type Alphabet, type Spelling } from './alphabet';

type Compare = (a: number, b: number) => number;

/** A stretch of the order whose texts agree in their first `depth` letters. */
interface Pile {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
}

/** Up to this many texts are quicker to insert one by one than to deal out. */
const FEW = 10;
/** Most lines differ within this many words, so the rest is spelled only for those that do not. */
const FIRST_REACH = 7;

/**
 * The texts' indexes in the order of their letters' ranks, with `compare` for those whose ranks all agree. It deals
 * them into piles by their first letter, then each pile by the next letter, and so on.
 */
export function rankOrder(
  texts: readonly string[],
  alphabet: Alphabet,
  compare: Compare,
  reach = FIRST_REACH,
): number[] {
  const spelling = spell(texts, alphabet, reach);
  const { words, starts, bits, perWord } = spelling;
  const order = new Int32Array(texts.length).map((_, index) => index);
  const inHand = new Int32Array(texts.length);
  const deal = dealer(order, inHand, bits);
  const settle = (tied: number[]) => {
    const first = tied[0] ?? 0;
    const isCutShort = (starts[first + 1] ?? 0) - (starts[first] ?? 0) > reach;
    if (tied.length <= FEW || !isCutShort) return tied.sort(compare);
    const compareTied = (a: number, b: number) => compare(tied[a] ?? 0, tied[b] ?? 0);
    const tiedTexts = tied.map((index) => texts[index] ?? '');
    return rankOrder(tiedTexts, alphabet, compareTied, reach * 4).map((at) => tied[at] ?? 0);
  };

  const piles: Pile[] = [{ start: 0, end: texts.length, depth: 0 }];
  for (let pile = piles.pop(); pile; pile = piles.pop()) {
    const { start, end, depth } = pile;
    if (end - start <= FEW) {
      insertEach(order, pile, spelling, compare);
      continue;
    }
    if (depth % perWord === 0) {
      for (let at = start; at < end; at++) inHand[at] = words[(starts[order[at] ?? 0] ?? 0) + depth / perWord] ?? 0;
    }
    const ended = deal(pile, bits * (perWord - 1 - (depth % perWord)), piles);
    if (ended > 1) order.set(settle([...order.subarray(start, start + ended)]), start);
  }
  return texts.map((_, at) => order[at] ?? 0);
}

/**
 * Makes a function that orders a pile by the letter at `shift` in each word in hand, and adds the new piles to a
 * list. It gives the number of texts that have ended, which come first.
 */
function dealer(order: Int32Array, inHand: Int32Array, bits: number) {
  const [oldOrder, oldHand] = [order.slice(), inHand.slice()];
  const places = new Int32Array(1 << bits);
  return ({ start, end, depth }: Pile, shift: number, piles: Pile[]): number => {
    const mask = places.length - 1;
    const letters: number[] = [];
    for (let at = start; at < end; at++) {
      oldOrder[at] = order[at] ?? 0;
      const letter = ((oldHand[at] = inHand[at] ?? 0) >> shift) & mask;
      if ((places[letter] = (places[letter] ?? 0) + 1) === 1) letters.push(letter);
    }
    const ended = places[0] ?? 0;
    let next = start;
    for (const letter of letters.length > 1 ? letters.sort((a, b) => a - b) : letters) {
      const size = places[letter] ?? 0;
      if (size > 1 && letter > 0) piles.push({ start: next, end: next + size, depth: depth + 1 });
      places[letter] = next;
      next += size;
    }
    for (let at = start; at < end && letters.length > 1; at++) {
      const word = oldHand[at] ?? 0;
      const place = places[(word >> shift) & mask] ?? 0;
      places[(word >> shift) & mask] = place + 1;
      order[place] = oldOrder[at] ?? 0;
      inHand[place] = word;
    }
    for (const letter of letters) places[letter] = 0;
    return ended;
  };
}

function insertEach(order: Int32Array, { start, end, depth }: Pile, spelling: Spelling, compare: Compare): void {
  for (let next = start + 1; next < end; next++) {
    const index = order[next] ?? 0;
    let at = next;
    for (; at > start; at--) {
      const above = order[at - 1] ?? 0;
      if ((compareWords(spelling, depth, above, index) || compare(above, index)) < 0) break;
      order[at] = above;
    }
    order[at] = index;
  }
}

function compareWords({ words, starts, bits, perWord }: Spelling, depth: number, a: number, b: number): number {
  for (let offset = Math.floor(depth / perWord); ; offset++) {
    const word = words[(starts[a] ?? 0) + offset] ?? 0;
    const difference = word - (words[(starts[b] ?? 0) + offset] ?? 0);
    if (difference !== 0 || (word & ((1 << bits) - 1)) === 0) return difference;
  }
}
