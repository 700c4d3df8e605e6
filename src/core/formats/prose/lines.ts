import type { Span } from '../../text/matching';
import { contentEnd, contentStart } from '../../text/whitespace';

const LETTERS = String.raw`[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5}`;
const BULLET = '[-*+•◦▪‣]';
const COUNTER = String.raw`\d{1,3}[.)]|(?:\d\d?\.){2,4}|\[\d{1,3}\]|(?:${LETTERS})[.)]|\((?:\d\d?|${LETTERS})\)`;
const LIST_MARKER = new RegExp(String.raw`^(?:${BULLET}|(${COUNTER}))[ \t]+(?:\[[ xX]\] +)?(?![\s\u0300-\u036f]|$)`);
const LONE_MARKER = new RegExp(String.raw`^(?:${BULLET}|${COUNTER}|\d{1,9}[.)])$`);
const LONGEST_MARGIN = 400;
const INITIAL = /^[B-HJ-Z]\. $/;
const CAPITAL_COUNTERS = /^[ \t>]{0,40}[A-Z]{1,4}\.[ \t]/gm;
const FIRST_COUNTER = /^\(?[01aAiI][.)]$/;

/** The lines of a stretch of text. */
export function linesIn(text: string, { start, end }: Span): Span[] {
  const lines: Span[] = [];
  for (const line of text.slice(start, end).split('\n')) {
    lines.push({ start, end: start + line.length });
    start += line.length + 1;
  }
  return lines;
}

export function trimmed(text: string, { start, end }: Span): Span {
  const content = text.slice(start, end);
  const from = contentStart(content);
  return { start: start + from, end: start + Math.max(from, contentEnd(content)) };
}

/** What stands before an offset on its line, or the last of it on a line far longer than any margin. */
export function marginBefore(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && offset - start < LONGEST_MARGIN && text[start - 1] !== '\n') start--;
  return text.slice(start === 0 && text.startsWith('\ufeff') ? 1 : start, offset);
}

/** White space as wide as a marker. */
export function blanked(marker: string): string {
  return marker && marker.replace(/[^\t]/g, ' ');
}

/**
 * The list marker that opens a line, with its spaces and check box. `previous` is the line that this one would go on
 * from, outside a list: after an unfinished sentence, `J. Smith` and `12) and` start no item.
 */
export function listMarkerOf(line: string, previous?: string): string {
  const found = LIST_MARKER.exec(line);
  if (!found) return '';
  const { 0: marker, 1: counter } = found;
  const goesOn = counter && previous && !FIRST_COUNTER.test(counter) && !/^\d+\.$/.test(counter);
  return goesOn && !/[.:;!?]$/.test(previous) ? '' : marker;
}

/** Tells whether a marker such as `J. ` is a person's initial, as it is where no other line of the text has its like. */
export function initialsIn(text: string): (marker: string) => boolean {
  let hasList: boolean | undefined;
  return (marker) =>
    marker !== '' && INITIAL.test(marker) && !(hasList ??= (text.match(CAPITAL_COUNTERS)?.length ?? 0) > 1);
}

export function isListMarker(word: string): boolean {
  return LONE_MARKER.test(word);
}
