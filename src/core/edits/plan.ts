import { characterStart } from '../text/graphemes';
import { countLineBreaks, type LineEnding } from '../text/lineEndings';
import type { Span } from '../text/matching';
import { mergeChanges, type Change } from './changes';
import { findChanges } from './difference';

/** How results become one edit. Offsets are into the text that the plan was made for. */
export interface EditPlan {
  readonly changes: readonly Change[];
  readonly changedLines: number;
  /** Where each of the given offsets is once the changes are made. */
  readonly movedOffsets: readonly number[];
}

/** A document has one kind of line ending, and turns any other that it is given into that. */
export function asHeld(text: string, lineEnding: LineEnding): string {
  if (lineEnding === '\r\n') return text.replace(/\r(?!\n)|(?<!\r)\n/g, lineEnding);
  return text.includes('\r') ? text.replace(/\r\n?/g, lineEnding) : text;
}

/** Plans the edit that replaces each target, a span of `text` given with its result. */
export function planEdit(text: string, results: readonly Change[], offsets: readonly number[]): EditPlan {
  const changes = tightChanges(text, results);
  const inTargets = offsetMover(results);
  const inChanges = offsetMover(changes);
  return {
    changes: mergeChanges(text, changes),
    changedLines: countChangedLines(text, changes),
    // The edge of a target stays the edge of its result. Any other offset keeps its place among the small changes.
    movedOffsets: offsets.map((offset) => {
      const { moved, isEdge } = inTargets(offset);
      return isEdge ? moved : inChanges(offset).moved;
    }),
  };
}

export function tightChanges(text: string, results: readonly Change[]): Change[] {
  return results.flatMap(({ start, end, text: result }) => findChanges(text.slice(start, end), result, start));
}

export function countChangedLines(text: string, changes: readonly Change[]): number {
  let lines = 0;
  let countedUpTo = -1;
  for (const { start, end, text: added } of changes) {
    const removed = text.slice(start, end);
    const breaks = Math.max(countLineBreaks(removed), countLineBreaks(added));
    const isWholeLines = areWholeLines(text, { start, end }, added);
    lines += breaks + (isWholeLines ? 0 : 1) - (start <= countedUpTo ? 1 : 0);
    if (isWholeLines) countedUpTo = -1;
    else if (end > countedUpTo) countedUpTo = lineEnd(text, end);
  }
  return lines;
}

/** Whether a change only takes out or puts in complete lines, each with the break after it or the one before it. */
export function areWholeLines(text: string, { start, end }: Span, added: string): boolean {
  const sides = [text.slice(start, end), added].filter((side) => side !== '');
  if ((start === 0 || text[start - 1] === '\n') && sides.every((side) => side.endsWith('\n'))) return true;
  return end === text.length && sides.every((side) => /^\r?\n/.test(side));
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

function offsetMover(changes: readonly Change[]): (offset: number) => { moved: number; isEdge: boolean } {
  let growth = 0;
  const newEnds = changes.map(({ start, end, text }) => end + (growth += text.length - (end - start)));
  return (offset) => {
    const index = lastStartingBy(changes, offset);
    const change = changes[index];
    if (!change) return { moved: offset, isEdge: false };
    const newEnd = newEnds[index] ?? 0;
    if (offset >= change.end) return { moved: newEnd + offset - change.end, isEdge: offset === change.end };
    const inside = characterStart(change.text, Math.min(offset - change.start, change.text.length));
    return { moved: newEnd - change.text.length + inside, isEdge: offset === change.start };
  };
}

/** The index of the last span that starts at or before `offset`; -1 if there is none. */
function lastStartingBy(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((spans[middle]?.start ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
