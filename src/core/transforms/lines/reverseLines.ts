import { defineTransform } from '../../run/transform';
import { createShuffle } from '../../text/random';
import { randomSeed, SEED_OPTION } from '../seedOption';
import { onLines } from './wholeLines';

export const reverseLines = defineTransform({
  id: 'reverseLines',
  title: 'Reverse Lines',
  summary: 'Puts the last line first and the first line last.',
  keywords: ['flip', 'tac', 'upside down', 'invert order'],
  examples: [{ input: 'one\ntwo\nthree', output: 'three\ntwo\none' }],
  wholeLines: true,
  prepare: () => onLines((lines) => lines.arrange(lines.indexes().reverse())),
});

export const shuffleLines = defineTransform({
  id: 'shuffleLines',
  title: 'Shuffle Lines',
  summary: 'Puts the lines in a random order.',
  keywords: ['random', 'mix', 'scramble', 'draw'],
  options: { seed: SEED_OPTION },
  examples: [{ input: 'a\nb\nc\nd', options: { seed: 1 }, output: 'a\nd\nc\nb' }],
  wholeLines: true,
  prepare({ seed }, context) {
    const shuffle = createShuffle(seed ?? randomSeed(context));
    return onLines((lines) => lines.arrange(shuffle(lines.indexes())));
  },
});
