import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { characterEnd, characterStarts, countCharacters, skipCharacters } from '../../text/graphemes';
import { perLine } from '../../text/lines';
import { createShuffle } from '../../text/random';
import { randomSeed, SEED_OPTION } from '../seedOption';

export const reverse = defineTransform({
  id: 'reverse',
  title: 'Reverse Characters',
  summary: 'Writes each line backwards, keeping emoji and accents whole.',
  keywords: [
    'reverse string',
    'reverse letters',
    'write backwards',
    'palindrome',
    'strrev',
    'rev',
    'spell backwards',
    'right to left',
    'reverse letter order',
  ],
  examples: [{ input: 'stressed', output: 'desserts' }],
  prepare: () => perLine((line) => rearranged(line, (starts) => starts.reverse())),
});

export const rotate = defineTransform({
  id: 'rotate',
  title: 'Rotate Characters',
  summary: 'Moves characters from the start of each line to its end.',
  keywords: ['shift characters', 'cycle', 'roll', 'move first character to end'],
  options: {
    by: { type: 'integer', default: 1, description: 'How many places to move leftwards; negative for rightwards.' },
  },
  examples: [
    { input: 'stable', output: 'tables' },
    { input: 'tables', options: { by: -1 }, output: 'stable' },
  ],
  prepare: ({ by }) =>
    perLine((line) => {
      if (line === '') return line;
      const length = countCharacters(line);
      const cut = skipCharacters(line, ((by % length) + length) % length);
      return line.slice(cut) + line.slice(0, cut);
    }),
});

export const shuffleCharacters = defineTransform({
  id: 'shuffleCharacters',
  title: 'Shuffle Characters',
  summary: 'Puts the characters of each line in a random order.',
  keywords: ['anagram', 'random letter order'],
  options: { seed: SEED_OPTION },
  examples: [{ input: 'listen', options: { seed: 1 }, output: 'enlsti' }],
  prepare({ seed }, context) {
    const shuffle = createShuffle(seed ?? randomSeed(context));
    return perLine((line) => rearranged(line, shuffle));
  },
});

function rearranged(line: string, reorder: (starts: Int32Array) => Int32Array): string {
  const result = new TextBuilder();
  for (const start of reorder(characterStarts(line))) result.add(line.slice(start, characterEnd(line, start)));
  return result.toString();
}
