import { defineTransform } from '../../run/transform';
import { breaksIn } from '../../text/lineBreaks';
import { perLine } from '../../text/lines';
import { replaceWhitespace } from '../../text/whitespace';

export const collapseWhitespace = defineTransform({
  id: 'collapseWhitespace',
  title: 'Collapse Whitespace',
  summary: 'Makes each run of spaces and line breaks one space, and trims the ends.',
  keywords: [
    'normalize whitespace',
    'one line',
    'unwrap',
    'flatten',
    'squish',
    'spaces and newlines to one space',
    'whitespace',
  ],
  examples: [{ input: ' high\n\n  tide ', output: 'high tide' }],
  idempotent: true,
  prepare: () => (text) => replaceWhitespace(text, (start, end) => (start === 0 || end === text.length ? '' : ' ')),
});

export const collapseSpaces = defineTransform({
  id: 'collapseSpaces',
  title: 'Collapse Spaces',
  summary: 'Makes each run of spaces inside a line one space.',
  details: 'Indentation stays, and trailing whitespace goes.',
  keywords: [
    'remove extra spaces',
    'extra spaces to single space',
    'replace multiple spaces with one',
    'single spaces',
    'fix double spaces',
    'two spaces',
    'two spaces after period',
    'one space between words',
    'squeeze spaces',
  ],
  examples: [{ input: '  let x   =  1; ', output: '  let x = 1;' }],
  idempotent: true,
  prepare: () =>
    perLine((line) =>
      replaceWhitespace(line, (start, end) => {
        if (end === line.length) return '';
        return start === 0 ? line.slice(0, end) : ' ';
      }),
    ),
});

export const removeWhitespace = defineTransform({
  id: 'removeWhitespace',
  title: 'Remove Whitespace',
  summary: 'Removes all spaces, tabs and line breaks.',
  keywords: [
    'no spaces',
    'despace',
    'remove tabs',
    'remove spaces between words',
    'run together',
    'remove spaces and newlines',
  ],
  options: { keepLineBreaks: { type: 'boolean', description: 'Leave line breaks where they are.' } },
  examples: [
    { input: 'DE44 5001\n0517', output: 'DE4450010517' },
    { input: '12 34\n56 78', options: { keepLineBreaks: true }, output: '1234\n5678' },
  ],
  idempotent: true,
  prepare:
    ({ keepLineBreaks }) =>
    (text) =>
      replaceWhitespace(text, (start, end) => (keepLineBreaks ? breaksIn(text.slice(start, end)) : '')),
});
