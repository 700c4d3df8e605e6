import type { Span } from '../../text/matching';
import { columnAfter } from '../../text/width';
import { trimmed } from './lines';

/** Only which line is indented further matters here, so the editor's own size is not needed. */
export const TAB_SIZE = 4;

/** What a line holds, without its margin and the white space around. */
export interface Line extends Span {
  /** What would open another line with the same indentation. `undefined` if there cannot be one. */
  readonly margin: string | undefined;
  /** The columns by which it is indented further than the least indented line. */
  readonly indent: number;
}

export function lineOf(text: string, line: Span, mark: string | undefined): Line {
  const { start, end } = trimmed(text, line);
  const space = text.slice(line.start, start);
  return { start, end, margin: mark === undefined ? undefined : mark + space, indent: columnAfter(space, 0, TAB_SIZE) };
}

export function leastIndented(lines: readonly Line[]): Line | undefined {
  let least: Line | undefined;
  for (const line of lines) if (line.start < line.end && line.indent < (least?.indent ?? Infinity)) least = line;
  return least;
}

export function levelled(lines: readonly Line[]): Line[] {
  const level = leastIndented(lines)?.indent ?? 0;
  return lines.map(({ start, end, margin, indent }) => ({ start, end, margin, indent: indent - level }));
}
