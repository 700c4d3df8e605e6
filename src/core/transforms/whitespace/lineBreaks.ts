import { defineTransform } from '../../run/transform';
import { replaceBreaks } from '../../text/lineBreaks';
import type { LineEnding } from '../../text/lineEndings';

const KINDS_OF_BREAK = 'A line break is CRLF, LF, CR, VT, FF, U+0085, U+2028 or U+2029.';
const ENDINGS = { lf: '\n', crlf: '\r\n' } as const satisfies Record<string, LineEnding>;

export const replaceLineBreaks = defineTransform({
  id: 'replaceLineBreaks',
  title: 'Replace Line Breaks',
  summary: 'Puts other text in place of each line break.',
  details: `${KINDS_OF_BREAK} A final line break stays.`,
  keywords: [
    'remove newlines',
    'newlines to spaces',
    'replace newlines with spaces',
    'unwrap lines',
    'pdf line breaks',
    'replace enter',
    'remove enter',
  ],
  options: {
    with: { type: 'text', required: true, description: 'The text to put in place of a line break.' },
    runs: { type: 'boolean', description: 'Replace several breaks in a row as one.' },
  },
  examples: [
    { input: 'red\ngreen\nblue', options: { with: ', ' }, output: 'red, green, blue' },
    { input: 'one\n\n\ntwo', options: { with: ' / ', runs: true }, output: 'one / two' },
  ],
  prepare:
    ({ with: replacement, runs }) =>
    (text) =>
      replaceBreaks(text, replacement, runs),
});

export const normalizeLineBreaks = defineTransform({
  id: 'normalizeLineBreaks',
  title: 'Normalize Line Breaks',
  summary: 'Makes every line break the same kind.',
  details: `${KINDS_OF_BREAK} On the whole document it sets the document's line ending.`,
  keywords: ['eol', 'mixed line endings', 'fix line endings'],
  options: {
    to: {
      type: 'choice',
      choices: { lf: 'LF, as on Linux and macOS', crlf: 'CRLF, as on Windows' },
      description: "The line break to use; by default the document's.",
    },
  },
  variants: [
    {
      title: 'Convert Line Endings to LF',
      options: { to: 'lf' },
      keywords: ['crlf to lf', 'dos2unix', 'unix', 'linux', 'windows to unix', 'remove cr'],
    },
    {
      title: 'Convert Line Endings to CRLF',
      options: { to: 'crlf' },
      keywords: ['lf to crlf', 'unix2dos', 'windows', 'dos', 'unix to windows'],
    },
  ],
  examples: [{ input: 'one\r\ntwo\u0085three', options: { to: 'lf' }, output: 'one\ntwo\nthree' }],
  sees: 'verbatim',
  idempotent: true,
  lineEndingAfter: ({ to }) => to && ENDINGS[to],
  prepare:
    ({ to }, { lineEnding }) =>
    (text) =>
      replaceBreaks(text, to ? ENDINGS[to] : lineEnding),
});
