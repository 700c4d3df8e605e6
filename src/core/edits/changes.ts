import { TextBuilder } from '../text/builder';
import { countLineBreaks } from '../text/lineEndings';
import type { Span } from '../text/matching';

/** A span of the old text and what replaces it. Lists of changes are in order and never overlap. */
export interface Change extends Span {
  readonly text: string;
}

/** VS Code turns an edit of 1,000 ranges or more into one that spans them all, which is slow to land. */
export const MAX_CHANGES = 999;

/** Once changes must be merged at all, a gap this short costs less to resend than a range of its own. */
const SHORT_GAP = 256;

/** Landing one line takes about as long as moving this many. */
const MOVES_PER_LINE_SENT = 8000;

/** The part of `text` from `start` to `end`, with the changes, which lie inside it, made. */
export function applyChanges(text: string, changes: readonly Change[], start = 0, end = text.length): string {
  const result = new TextBuilder();
  for (const change of changes) {
    result.add(text.slice(start, change.start)).add(change.text);
    start = change.end;
  }
  return result.add(text.slice(start, end)).toString();
}

/** Merges changes that touch and, if there are too many, those closest together or, if that lands sooner, all. */
export function mergeChanges(text: string, changes: readonly Change[]): Change[] {
  const gaps = Uint32Array.from(changes, ({ end }, index) => (changes[index + 1]?.start ?? end) - end);
  const isTooMany = changes.length > MAX_CHANGES;
  const { width, spare } = isTooMany ? widestToMerge(gaps) : { width: 0, spare: 0 };

  const merged: Change[] = [];
  let first = 0;
  let kept = 0;
  gaps.forEach((gap, index) => {
    if (index < gaps.length - 1 && (gap < width || (gap === width && kept++ >= spare))) return;
    merged.push(asOne(text, changes.slice(first, index + 1)));
    first = index + 1;
  });
  if (!isTooMany || merged.length === 1) return merged;
  const whole = [asOne(text, merged)];
  return landingCost(text, whole) < landingCost(text, merged) ? whole : merged;
}

/** One change that makes all of these, with the text between them sent again. */
export function asOne(text: string, changes: readonly Change[]): Change {
  const [start, end] = [changes[0]?.start ?? 0, changes.at(-1)?.end ?? 0];
  return { start, end, text: applyChanges(text, changes, start, end) };
}

/** VS Code's extension host copies a change into its document line by line, each time moving all the lines below. */
function landingCost(text: string, changes: readonly Change[]): number {
  let cost = 0;
  let below = 0;
  let counted = text.length;
  for (const change of changes.toReversed()) {
    below += countLineBreaks(text.slice(change.end, counted));
    counted = change.end;
    cost += countLineBreaks(change.text) * (MOVES_PER_LINE_SENT + below);
  }
  return cost;
}

/** Gaps narrower than `width` must go, and all but `spare` of those exactly that wide. */
function widestToMerge(gaps: Uint32Array): { width: number; spare: number } {
  const widest = gaps.toSorted().subarray(-MAX_CHANGES);
  const width = widest[0] ?? 0;
  return width <= SHORT_GAP ? { width: SHORT_GAP, spare: 0 } : { width, spare: widest.lastIndexOf(width) };
}
