import { diffArrays } from 'diff/lib/diff/array.js';
import { checkEffort } from '../../limits';
import { characterEnd, characterStart, countCharacters, splitCharacters } from '../../text/graphemes';
import { scramble } from '../../text/random';

/** A diff costs up to the texts' length times the number of edits, so both are bounded. */
const LONGEST_DIFFED = 200_000;
const MOST_EDITS = 1500;
const MOST_STEPS = 30_000_000;

const PASSAGE_LENGTH = 12;
const MOST_SAMPLES = 50_000;
/** A passage's hash rolls on from the one before: a unit comes in, and the oldest leaves. */
const HASH_BASE = 0x01000193;
const WEIGHT_OF_LEAVING = Number(BigInt.asIntN(32, BigInt(HASH_BASE) ** BigInt(PASSAGE_LENGTH)));

export interface Likeness {
  /** Where the common prefix ends, in UTF-16 units. */
  readonly firstDifference: number;
  /** These two count characters, and never overlap. */
  readonly prefix: number;
  readonly suffix: number;
  /** The share of all characters that the texts have in common, in order: from 0 to 1. */
  readonly similarity: number;
  readonly isEstimate: boolean;
}

/** Measures two texts that differ. */
export function measureLikeness(a: string, b: string): Likeness {
  const start = commonPrefixLength(a, b);
  const tail = commonSuffixLength(a, b, start);
  const prefix = countCharacters(a.slice(0, start));
  const suffix = countCharacters(a.slice(a.length - tail));
  const restOfA = a.slice(start, a.length - tail);
  const restOfB = b.slice(start, b.length - tail);

  const ends = 2 * (prefix + suffix);
  const rest = countCharacters(restOfA) + countCharacters(restOfB);
  const exact = countShared(restOfA, restOfB);
  const shared = exact ?? rest * estimateShare(restOfA, restOfB);
  const similarity = (ends + shared) / (ends + rest);
  return { firstDifference: start, prefix, suffix, similarity, isEstimate: exact === undefined };
}

function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.charCodeAt(length) === b.charCodeAt(length)) length++;
  return Math.min(characterStart(a, length), characterStart(b, length));
}

function commonSuffixLength(a: string, b: string, prefixLength: number): number {
  const most = Math.min(a.length, b.length) - prefixLength;
  let length = 0;
  while (length < most && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length)) length++;

  // Flags pair up from the left, so the same units may part into characters differently in the two texts.
  let endInA = characterStart(a, a.length - length);
  let endInB = characterStart(b, b.length - length);
  while (a.length - endInA > length || a.length - endInA !== b.length - endInB) {
    if (a.length - endInA >= b.length - endInB) endInA = characterEnd(a, endInA);
    else endInB = characterEnd(b, endInB);
  }
  return a.length - endInA;
}

/** How many characters of both texts a shortest edit leaves alone, unless that takes too long to find. */
function countShared(a: string, b: string): number | undefined {
  if (a === '' || b === '') return 0;
  const length = a.length + b.length;
  if (length > LONGEST_DIFFED) return undefined;
  const maxEditLength = Math.min(MOST_EDITS, Math.floor(MOST_STEPS / length));
  checkEffort(length * Math.min(length, maxEditLength));
  return diffArrays(splitCharacters(a), splitCharacters(b), { maxEditLength })
    ?.filter(({ added, removed }) => !added && !removed)
    .reduce((shared, { count }) => shared + 2 * count, 0);
}

/**
 * The share of short passages that occur in both texts. Passages are sampled by their hash, so that both texts give
 * the same ones, and more thinly as they grow in number.
 */
function estimateShare(a: string, b: string): number {
  const samples = new Map<number, [inA: number, inB: number]>();
  let thinning = 0;
  for (const [text, side] of [[a, 0] as const, [b, 1] as const]) {
    for (let end = 0, sum = 0; end < text.length; end++) {
      const leaving = end < PASSAGE_LENGTH ? 0 : Math.imul(text.charCodeAt(end - PASSAGE_LENGTH), WEIGHT_OF_LEAVING);
      sum = (Math.imul(sum, HASH_BASE) + text.charCodeAt(end) - leaving) | 0;
      const hash = scramble(sum) | 0;
      if (end < PASSAGE_LENGTH - 1 || hash & thinning) continue;
      const counts = samples.get(hash) ?? [0, 0];
      counts[side]++;
      if (samples.set(hash, counts).size <= MOST_SAMPLES) continue;
      thinning = thinning * 2 + 1;
      for (const sampled of samples.keys()) if (sampled & thinning) samples.delete(sampled);
    }
  }
  let shared = 0;
  let all = 0;
  for (const [inA, inB] of samples.values()) {
    shared += 2 * Math.min(inA, inB);
    all += inA + inB;
  }
  return shared / Math.max(1, all);
}
