import { joinAll } from '../../text/builder';
import { characterEnd, countCharacters, skipCharacters } from '../../text/graphemes';
import { perLine } from '../../text/lines';
import { resolveRanges, type Ranges } from '../../text/ranges';
import { isWhitespace } from '../../text/whitespace';
import { defineTransform } from '../../transform';

export const slice = defineTransform({
  id: 'slice',
  title: 'Slice Lines',
  summary: 'Keeps the characters or words of each line that lie in a range.',
  details: 'Words are what whitespace separates, so punctuation stays with them, as do the spaces inside a range.',
  keywords: ['substring', 'cut', 'first', 'last', 'left', 'right', 'position'],
  options: {
    range: { type: 'range', required: true, description: 'The positions to keep, such as 2..5, 3.. or -4..' },
    unit: {
      type: 'choice',
      choices: { characters: 'Count characters', words: 'Count words' },
      default: 'characters',
      description: 'What the positions count.',
    },
  },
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
  keywords: ['shorten', 'limit', 'clip', 'abbreviate', 'maximum length'],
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
  const parts = resolveRanges(ranges, countCharacters(line)).map(({ start, end }) => {
    const from = skipCharacters(line, start);
    return line.slice(from, skipCharacters(line, end - start, from));
  });
  return joinAll(parts, '');
}

function sliceWords(line: string, ranges: Ranges): string {
  let count = 0;
  for (let at = wordEdge(line, 0, 'start'); at < line.length; at = skipWords(line, 1, at)) count++;
  const parts = resolveRanges(ranges, count).map(({ start, end }) => {
    const first = skipWords(line, start, wordEdge(line, 0, 'start'));
    return line.slice(first, wordEdge(line, skipWords(line, end - start - 1, first), 'end'));
  });
  return joinAll(parts, ' ');
}

/** The start of the word `count` words on from the one at `start`. */
function skipWords(line: string, count: number, start: number): number {
  for (; count > 0; count--) start = wordEdge(line, wordEdge(line, start, 'end'), 'start');
  return start;
}

/** Where a word next starts or ends, from `at` on. */
function wordEdge(line: string, at: number, edge: 'start' | 'end'): number {
  for (let end; at < line.length; at = end) {
    end = characterEnd(line, at);
    const isSpace = end === at + 1 && isWhitespace(line.charCodeAt(at));
    if (isSpace === (edge === 'end')) break;
  }
  return at;
}
