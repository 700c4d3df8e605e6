import { byteOrderMarkOf } from '../../text/lines';
import { indentationOf } from '../../text/whitespace';

/** Whether the text has a layout to keep: it takes several lines, or it is a run of members. */
export function isLaidOut(json: string): boolean {
  const text = json.trim();
  return text.includes('\n') || /^"(?:[^"\\]|\\.){0,1000}"\s*:/.test(text);
}

/**
 * The indentation that a piece of JSON stands at in its document: `margin` for every line, and `opening` for as much of
 * that as the piece itself has before its first.
 */
export function marginOf(json: string, lineBefore: string): { opening: string; margin: string } {
  const text = json.slice(byteOrderMarkOf(json).length);
  const start = text.length - text.trimStart().length;
  const opening = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const isOnFirstLine = opening.length === start;
  const margin = indentationOf(isOnFirstLine ? lineBefore + opening : opening);
  // One space is a slip, not a level.
  if (margin.length > 1 || margin === '\t') return { opening, margin };

  // A selection that starts at a bracket shows its depth only by the line of the closing one.
  const value = text.trim();
  const [, second = ''] = value.split('\n', 2);
  const [closing = ''] = /^[ \t]*(?=[}\]],?$)/.exec(value.slice(value.lastIndexOf('\n') + 1)) ?? [];
  return { opening: '', margin: indentationOf(second).length > closing.length ? closing : '' };
}
