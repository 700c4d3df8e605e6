import { notationFor } from '../prompts/typedValues';

/** How what a line should become is written in the box. */
export interface LineNotation {
  read(typed: string): string;
  write(output: string): string;
  /** What to say of it, with this in the box. */
  hint(typed: string): string;
}

const TEXT = notationFor({ type: 'text', description: '' }, false);

const ESCAPED: LineNotation = {
  read: (typed) => String(TEXT.read(typed)),
  write: (output) => TEXT.write(output),
  hint: (typed) => (/\\[nt\\]/.test(typed) ? String.raw`Here \n is a line break, \t a tab and \\ a backslash.` : ''),
};

const LITERAL: LineNotation = { read: (typed) => typed, write: (output) => output, hint: () => '' };

/** A line with backslashes of its own, such as `C:\temp\new`, is edited just as it is. A box can hold no line break. */
export function notationOf(line: string, output: string): LineNotation {
  return line.includes('\\') && !output.includes('\n') ? LITERAL : ESCAPED;
}
