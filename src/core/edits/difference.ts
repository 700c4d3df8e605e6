import type { Change } from './changes';

/** How many lines on to look for the place where two texts agree again. Beyond it, the rest is one change. */
const LOOKAHEAD = 10_000;

/**
 * The changes that turn `before`, which starts at `offset`, into `after`: at most one a line, and as tight as can be.
 * Unlike a shortest diff it takes linear time, however unlike the texts are.
 */
export function findChanges(before: string, after: string, offset = 0): Change[] {
  if (before === after) return [];
  const oldLines = linesWithEnds(before);
  const newLines = linesWithEnds(after);
  const changes: Change[] = [];
  const compare = (oldText: string, newText: string) => {
    if (oldText !== newText) changes.push(tighten(oldText, newText, offset));
    offset += oldText.length;
  };

  const lineForLine = oldLines.length === newLines.length;
  for (let i = 0, j = 0; i < oldLines.length || j < newLines.length;) {
    const [removed, added] =
      lineForLine || oldLines[i] === newLines[j] ? [1, 1] : untilAgreed(oldLines, i, newLines, j);
    if (removed === added) {
      for (let k = 0; k < removed; k++) compare(oldLines[i + k] ?? '', newLines[j + k] ?? '');
    } else {
      compare(oldLines.slice(i, i + removed).join(''), newLines.slice(j, j + added).join(''));
    }
    i += removed;
    j += added;
  }
  return changes;
}

function linesWithEnds(text: string): string[] {
  const lines: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf('\n', start) + 1) > 0; start = end) lines.push(text.slice(start, end));
  lines.push(text.slice(start));
  return lines;
}

/** How many lines of each text lie before the nearest line that both have. Empty lines are too common to count. */
function untilAgreed(oldLines: string[], i: number, newLines: string[], j: number): [number, number] {
  const rest: [number, number] = [oldLines.length - i, newLines.length - j];
  const seenOld = new Map<string, number>();
  const seenNew = new Map<string, number>();
  const see = (seen: Map<string, number>, line: string, distance: number) => {
    if (!/^\r?\n?$/.test(line) && !seen.has(line)) seen.set(line, distance);
  };
  for (let distance = 0; distance < Math.min(LOOKAHEAD, Math.max(...rest)); distance++) {
    const oldLine = oldLines[i + distance] ?? '';
    const newLine = newLines[j + distance] ?? '';
    see(seenOld, oldLine, distance);
    see(seenNew, newLine, distance);
    const added = seenNew.get(oldLine);
    if (added !== undefined) return [distance, added];
    const removed = seenOld.get(newLine);
    if (removed !== undefined) return [removed, distance];
  }
  return rest;
}

/** Leaves out what both texts start and end with. */
export function tighten(before: string, after: string, offset: number): Change {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (isInsidePair(before, head) || isInsidePair(after, head)) head--;

  let tail = 0;
  const fromEnd = (text: string) => text.length - tail;
  while (tail < shorter - head && before.charCodeAt(fromEnd(before) - 1) === after.charCodeAt(fromEnd(after) - 1))
    tail++;
  if (tail > 0 && (isInsidePair(before, fromEnd(before)) || isInsidePair(after, fromEnd(after)))) tail--;

  return { start: offset + head, end: offset + fromEnd(before), text: after.slice(head, fromEnd(after)) };
}

/** The editor has no position between the halves of a surrogate pair or of CRLF. */
function isInsidePair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff || (text[offset - 1] === '\r' && text[offset] === '\n');
}
