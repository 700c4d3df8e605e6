// The fast path of Wrap Lines. A test holds it equal to `fill`, which measures each word.

import type { ProseBlock } from '../../../formats/prose';
import { isOneColumnEach } from '../../../text/width';
import { canBreak, type Frame } from './fill';

/** Cuts a block at the last safe space that fits. `undefined` if its length is not its width, or a line has no such space. */
export function fillByLength(text: string, block: ProseBlock, frame: Frame): string[] | undefined {
  const paragraph = onOneLine(text, block);
  if (paragraph === undefined) return undefined;
  const spaceBefore = (offset: number) => paragraph.lastIndexOf(' ', offset - 1);
  const isSafe = (space: number) => {
    const last = paragraph.slice(spaceBefore(space) + 1, space);
    return canBreak(last, paragraph.slice(space + 1, wordEnd(paragraph, space + 1)), last.length === space, frame);
  };
  const lines: string[] = [];
  for (let start = 0, end: number; start <= paragraph.length; start = end + 1) {
    const limit = start + frame.width - (start === 0 ? frame.first : frame.later);
    end = paragraph.length + frame.closing <= limit ? paragraph.length : spaceBefore(Math.max(start, limit) + 1);
    if (end <= start) end = wordEnd(paragraph, start);
    while (end > start && end < paragraph.length && !isSafe(end)) end = spaceBefore(end);
    if (end < start) return undefined;
    lines.push(paragraph.slice(start, end));
  }
  return lines;
}

/** A block with one space between its words, if a line may break at each of them. */
function onOneLine(text: string, { start, end, kept }: ProseBlock): string | undefined {
  const rows: string[] = [];
  for (const span of kept) {
    if (span.kind === 'margin') {
      rows.push(text.slice(start, span.start));
      start = span.end;
    } else if (text.slice(span.start, span.end).includes(' ')) {
      return undefined;
    }
  }
  rows.push(text.slice(start, end));
  const line = rows.join(' ');
  return isOneColumnEach(line) ? line.replace(/ {2,}/g, ' ').trim() : undefined;
}

function wordEnd(paragraph: string, start: number): number {
  const space = paragraph.indexOf(' ', start);
  return space < 0 ? paragraph.length : space;
}
