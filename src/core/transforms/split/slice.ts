import { defineTransform } from '../../run/transform';
import { joinAll } from '../../text/builder';
import { characterEnd, characterStarts, countCharacters, skipCharacters } from '../../text/graphemes';
import { perLine } from '../../text/lines';
import { resolveRanges, type Ranges } from '../../text/ranges';
import { isWhitespace } from '../../text/whitespace';

export const slice = defineTransform({
  id: 'slice',
  title: 'Slice Lines',
  summary: 'Keeps the characters or words of each line that lie in a range.',
  details: 'Words are what whitespace separates, so punctuation stays with them, as do the spaces inside a range.',
  keywords: [
    'substring',
    'substr',
    'character range',
    'remove first characters',
    'remove last characters',
    'last n characters',
    'mid',
    'cut c',
    'character positions',
    'characters from to',
    'fixed width',
    'skip characters',
  ],
  options: {
    range: { type: 'range', required: true, description: 'The positions to keep, such as 2..5, 3.. or -4..' },
    unit: {
      type: 'choice',
      choices: { characters: 'Count characters', words: 'Count words' },
      default: 'characters',
      description: 'What the positions count.',
    },
  },
  variants: [
    {
      title: 'Slice Words',
      options: { unit: 'words' },
      keywords: [
        'first word',
        'last word',
        'nth word',
        'remove first word',
        'first few words',
        'first n words',
        'last n words',
      ],
    },
  ],
  examples: [
    { input: '2024-05-17', options: { range: '..7' }, output: '2024-05' },
    { input: 'Ames, Jo Ann', options: { range: '-2..', unit: 'words' }, output: 'Jo Ann' },
  ],
  prepare: ({ range, unit }) => perLine((line) => (unit === 'words' ? sliceWords : sliceCharacters)(line, range)),
});

export const truncate = defineTransform({
  id: 'truncate',
  title: 'Truncate Lines',
  summary: 'Shortens each line to a length, ending it with an ellipsis.',
  details: 'The ellipsis counts towards the length, and is left out if it is longer than that.',
  keywords: [
    'first n characters',
    'keep first characters',
    'limit line length',
    'maximum length',
    'max characters',
    'ellipsis',
    'cut long lines',
    'three dots',
    'character limit',
  ],
  options: {
    length: { type: 'integer', min: 0, required: true, description: 'The most characters that a line may have.' },
    ellipsis: { type: 'text', default: '…', description: 'What ends a line that was cut.' },
  },
  examples: [{ input: 'lighthouse\nbuoy', options: { length: 6 }, output: 'light…\nbuoy' }],
  idempotent: true,
  prepare({ length, ellipsis }) {
    const ending = countCharacters(ellipsis) <= length ? ellipsis : '';
    const kept = length - countCharacters(ending);
    return perLine((line) =>
      skipCharacters(line, length) < line.length ? line.slice(0, skipCharacters(line, kept)) + ending : line,
    );
  },
});

function sliceCharacters(line: string, ranges: Ranges): string {
  const count = countCharacters(line);
  const starts = count < line.length ? characterStarts(line) : undefined;
  const parts = resolveRanges(ranges, count).map(({ start, end }) =>
    starts ? line.slice(starts[start], starts[end]) : line.slice(start, end),
  );
  return joinAll(parts, '');
}

function sliceWords(line: string, ranges: Ranges): string {
  // Where each word starts and ends, by turns.
  const edges: number[] = [];
  for (let at = 0, end; at < line.length; at = end) {
    end = characterEnd(line, at);
    const isSpace = end === at + 1 && isWhitespace(line.charCodeAt(at));
    if (isSpace === (edges.length % 2 === 1)) edges.push(at);
  }
  const parts = resolveRanges(ranges, Math.ceil(edges.length / 2)).map(({ start, end }) =>
    line.slice(edges[2 * start], edges[2 * end - 1]),
  );
  return joinAll(parts, ' ');
}
