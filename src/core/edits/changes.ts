import { TextBuilder } from '../text/builder';
import type { Span } from '../text/matching';

/** A span of the old text and what replaces it. Lists of changes are in order and never overlap. */
export interface Change extends Span {
  readonly text: string;
}

/** VS Code turns an edit of 1,000 ranges or more into one that spans them all, which is slow to land. */
export const MAX_CHANGES = 999;

/** Once changes must be merged at all, a gap this short costs less to resend than a range of its own. */
const SHORT_GAP = 256;

/** The part of `text` from `start` to `end`, with the changes, which lie inside it, made. */
export function applyChanges(text: string, changes: readonly Change[], start = 0, end = text.length): string {
  const result = new TextBuilder();
  for (const change of changes) {
    result.add(text.slice(start, change.start)).add(change.text);
    start = change.end;
  }
  return result.add(text.slice(start, end)).toString();
}

/** Merges changes that touch and, if there are too many, those closest together. */
export function mergeChanges(text: string, changes: readonly Change[]): Change[] {
  const gaps = Uint32Array.from(changes, ({ end }, index) => (changes[index + 1]?.start ?? end) - end);
  const { width, spare } = changes.length > MAX_CHANGES ? widestToMerge(gaps) : { width: 0, spare: 0 };

  const merged: Change[] = [];
  let first = 0;
  let kept = 0;
  changes.forEach(({ end }, index) => {
    const gap = gaps[index] ?? 0;
    if (index < changes.length - 1 && (gap < width || (gap === width && kept++ >= spare))) return;
    const start = changes[first]?.start ?? end;
    merged.push({ start, end, text: applyChanges(text, changes.slice(first, index + 1), start, end) });
    first = index + 1;
  });
  return merged;
}

/** Gaps narrower than `width` must go, and all but `spare` of those exactly that wide. */
function widestToMerge(gaps: Uint32Array): { width: number; spare: number } {
  const widest = gaps.toSorted().subarray(-MAX_CHANGES);
  const width = widest[0] ?? 0;
  return width <= SHORT_GAP ? { width: SHORT_GAP, spare: 0 } : { width, spare: widest.lastIndexOf(width) };
}
