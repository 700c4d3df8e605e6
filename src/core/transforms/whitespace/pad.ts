import { checkOutputLength } from '../../limits';
import { countCharacters } from '../../text/graphemes';
import { mapLines, splitLines } from '../../text/lines';
import { defineTransform } from '../../transform';

export const pad = defineTransform({
  id: 'pad',
  title: 'Pad Lines',
  summary: 'Fills each line to a width. A longer line is never cut.',
  keywords: ['align', 'right', 'center', 'zeros', 'justify'],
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
  examples: [
    { input: '7\n42\n365', options: { side: 'start', character: '0' }, output: '007\n042\n365' },
    { input: 'menu', options: { width: 9, side: 'both', character: '*' }, output: '**menu***' },
  ],
  idempotent: true,
  costly: true,
  prepare:
    ({ width, side, character }) =>
    (text) => {
      const goal = width ?? splitLines(text).reduce((longest, line) => Math.max(longest, countCharacters(line)), 0);
      return mapLines(text, (line) => {
        const missing = Math.max(0, goal - countCharacters(line));
        checkOutputLength(missing * character.length);
        const before = { start: missing, both: Math.floor(missing / 2), end: 0 }[side];
        return character.repeat(before) + line + character.repeat(missing - before);
      });
    },
});
