import { defineTransform } from '../../run/transform';
import { joinAll } from '../../text/builder';
import { linesOf } from '../../text/lines';
import { isBlank } from '../../text/whitespace';

export const removeBlankLines = defineTransform({
  id: 'removeBlankLines',
  title: 'Remove Blank Lines',
  summary: 'Removes lines that are empty or hold only whitespace.',
  keywords: ['blank lines', 'remove gaps between lines', 'remove whitespace only lines', 'double spaced lines'],
  options: { keep: { type: 'integer', min: 0, default: 0, description: 'How many blank lines in a row may stay.' } },
  variants: [
    {
      title: 'Collapse Blank Lines',
      options: { keep: 1 },
      keywords: ['remove extra blank lines', 'multiple blank lines to one', 'single blank line'],
    },
  ],
  examples: [
    { input: 'red\n\n  \nblue', output: 'red\nblue' },
    { input: 'red\n\n\n\nblue', options: { keep: 1 }, output: 'red\n\nblue' },
  ],
  idempotent: true,
  prepare:
    ({ keep }) =>
    (text) =>
      joinAll(keptLines(text, keep), '\n'),
});

function* keptLines(text: string, keep: number): Iterable<string> {
  let blanks = 0;
  for (const line of linesOf(text)) {
    blanks = isBlank(line) ? blanks + 1 : 0;
    if (blanks <= keep) yield line;
  }
}
