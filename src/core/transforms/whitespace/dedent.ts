import { defineTransform } from '../../run/transform';
import { characterEnd } from '../../text/graphemes';
import { linesOf, mapLines, perLine } from '../../text/lines';
import { contentStart, indentationOf } from '../../text/whitespace';

export const dedent = defineTransform({
  id: 'dedent',
  title: 'Dedent',
  summary: 'Removes the indentation that all lines share.',
  details: 'Blank lines do not count, and a tab never equals spaces. With `margin`, a line that lacks it stays.',
  keywords: [
    'unindent',
    'outdent',
    'deindent',
    'remove indentation',
    'remove common leading whitespace',
    'strip margin',
    'shift left',
    'heredoc',
    'common indent',
    'flush left',
    'textwrap',
    'remove margin',
  ],
  options: {
    margin: { type: 'character', description: 'Remove indentation up to and including this character instead.' },
  },
  examples: [
    { input: '    if ready:\n      go()', output: 'if ready:\n  go()' },
    { input: '  |one\n    | two', options: { margin: '|' }, output: 'one\n two' },
  ],
  prepare: ({ margin }) =>
    margin === undefined ? removeCommonIndentation : perLine((line) => afterMargin(line, margin)),
});

function removeCommonIndentation(text: string): string {
  let common: string | undefined;
  for (const line of linesOf(text)) {
    const indentation = indentationOf(line);
    if (indentation !== line) common = sharedStart(common ?? indentation, indentation);
  }
  return mapLines(text, (line) => line.slice(sharedStart(common ?? '', line).length));
}

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

function afterMargin(line: string, margin: string): string {
  const start = line.indexOf(margin);
  const end = start + margin.length;
  return start >= 0 && start <= contentStart(line) && characterEnd(line, start) === end ? line.slice(end) : line;
}
