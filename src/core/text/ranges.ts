import { TextwrightError } from '../error';
import { quote } from './wording';

/** Positions count from 1, and negative ones from the end. A single position has `from` equal to `to`. */
export type Ranges = readonly { readonly from: number; readonly to: number }[];

const PART = /^(?:(?<single>-?\d+)|(?:(?<from>-?\d+) *)?\.\.(?: *(?<to>-?\d+))?)$/;

/** Whether one part of a comma list is written as a range. */
export function isRange(part: string): boolean {
  return PART.test(part.trim());
}

/** Reads `3`, `-1`, `2..5`, `2..`, `..4` or a comma list of those. */
export function parseRanges(source: string): Ranges {
  return source.split(',').map((part) => {
    const groups = PART.exec(part.trim())?.groups;
    if (!groups) {
      throw new TextwrightError(
        `${quote(part.trim())} is not a range. Write 3, -1, 2..5, 2.. or ..4, with commas between.`,
      );
    }
    const from = Number(groups.single ?? groups.from ?? 1);
    const to = Number(groups.single ?? groups.to ?? -1);
    if (from === 0 || to === 0)
      throw new TextwrightError(`Positions count from 1, so ${quote(part.trim())} is not a range.`);
    return { from, to };
  });
}

/**
 * The ranges over `length` items, in the order written, as slices: counted from 0, without `end`.
 * What lies past either end is left out, and so is a range that ends before it starts.
 */
export function resolveRanges(ranges: Ranges, length: number): { start: number; end: number }[] {
  const indexOf = (position: number) => (position > 0 ? position - 1 : length + position);
  return ranges
    .map(({ from, to }) => ({ start: Math.max(0, indexOf(from)), end: Math.min(length, indexOf(to) + 1) }))
    .filter(({ start, end }) => start < end);
}

/** What the ranges leave out of `length` items, in order, as slices. */
export function omitRanges(ranges: Ranges, length: number): { start: number; end: number }[] {
  const gaps = [];
  let covered = 0;
  for (const { start, end } of resolveRanges(ranges, length).sort((a, b) => a.start - b.start)) {
    if (start > covered) gaps.push({ start: covered, end: start });
    covered = Math.max(covered, end);
  }
  return covered < length ? [...gaps, { start: covered, end: length }] : gaps;
}
