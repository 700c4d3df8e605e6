import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { countCharacters } from '../../text/graphemes';
import { linesOf, mapLines } from '../../text/lines';

export const pad = defineTransform({
  id: 'pad',
  title: 'Pad Lines',
  summary: 'Fills each line to a width.',
  details: 'A longer line is never cut.',
  keywords: [
    'padding',
    'right pad',
    'fixed width',
    'equal length',
    'fill with spaces',
    'ljust',
    'same width',
    'same length',
    'padEnd',
    'rpad',
  ],
  options: {
    width: { type: 'integer', min: 0, description: 'The width in characters; by default that of the longest line.' },
    side: {
      type: 'choice',
      choices: { end: 'After the text', start: 'Before the text', both: 'On both sides, to centre the text' },
      default: 'end',
      description: 'Where the filling goes.',
    },
    character: { type: 'character', default: ' ', description: 'The character to fill with.' },
  },
  variants: [
    {
      title: 'Pad Lines on the Left',
      options: { side: 'start' },
      keywords: ['right align', 'rjust', 'padStart', 'lpad'],
    },
    {
      title: 'Pad Lines with Zeros',
      options: { side: 'start', character: '0' },
      keywords: ['leading zeros', 'add leading zeros', 'zero pad numbers', 'zfill'],
    },
    { title: 'Center Lines', options: { side: 'both' }, keywords: ['centre', 'centered'] },
  ],
  examples: [
    { input: '7\n42\n365', options: { side: 'start', character: '0' }, output: '007\n042\n365' },
    { input: 'menu', options: { width: 9, side: 'both', character: '*' }, output: '**menu***' },
  ],
  idempotent: true,
  prepare:
    ({ width, side, character }) =>
    (text) => {
      const { lines, longest, total } = measure(text, width ?? Infinity);
      const goal = width ?? longest;
      checkOutputLength(text.length + (lines * goal - total) * character.length);
      return mapLines(text, (line) => {
        const missing = Math.max(0, goal - countCharacters(line));
        const before = { start: missing, both: Math.floor(missing / 2), end: 0 }[side];
        return character.repeat(before) + line + character.repeat(missing - before);
      });
    },
});

/** Counts lines and their characters, up to `most` on each. */
function measure(text: string, most: number): { lines: number; longest: number; total: number } {
  const sizes = { lines: 0, longest: 0, total: 0 };
  for (const line of linesOf(text)) {
    const length = Math.min(most, countCharacters(line));
    sizes.lines++;
    sizes.longest = Math.max(sizes.longest, length);
    sizes.total += length;
  }
  return sizes;
}
