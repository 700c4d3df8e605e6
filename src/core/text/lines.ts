import { advance, relocate, START } from '../error';
import { checkOutputLength } from '../limits';
import { TextBuilder } from './builder';

// These take text as transforms see it: LF line ends, and no final line break.

export function splitLines(text: string): string[] {
  return text.split('\n');
}

export function joinLines(lines: readonly string[]): string {
  checkOutputLength(lines.reduce((length, line) => length + line.length + 1, -1));
  return lines.join('\n');
}

/** Rewrites each line, holding only one at a time. An `errorAt` inside a line comes out with that line's number. */
export function mapLines(text: string, rewrite: (line: string, index: number) => string): string {
  const result = new TextBuilder();
  let start = 0;
  try {
    for (let index = 0; ; index++) {
      const end = text.indexOf('\n', start);
      if (end < 0) return start === 0 ? rewrite(text, 0) : result.add(rewrite(text.slice(start), index)).toString();
      result.add(rewrite(text.slice(start, end), index)).add('\n');
      start = end + 1;
    }
  } catch (error) {
    throw relocate(error, advance(START, text.slice(0, start)));
  }
}

/** `mapLines` in the shape that `prepare` returns. */
export function perLine(rewrite: (line: string, index: number) => string): (text: string) => string {
  return (text) => mapLines(text, rewrite);
}

/** The byte-order mark that opens a text, if one does. It belongs to the text, not to its first line. */
export function byteOrderMarkOf(text: string): string {
  return text.startsWith('\ufeff') ? '\ufeff' : '';
}

/** The lines one at a time, for when they need not all be held. */
export function* linesOf(text: string): Iterable<string> {
  let start = 0;
  for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
    yield text.slice(start, end);
    start = end + 1;
  }
  yield text.slice(start);
}
