import { isCode } from '../../formats/code';
import type { Wishes } from '../../formats/entries';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import { createShuffle } from '../../text/random';
import { randomSeed, SEED_OPTION } from '../seedOption';
import { ABOUT_ENTRIES, HEADER_OPTION, reorder } from './reorder';
import { indexesUpTo, Lines } from './wholeLines';

export const reverseLines = defineTransform({
  id: 'reverseLines',
  title: 'Reverse Lines',
  summary: 'Puts the last line first and the first line last.',
  details: ABOUT_ENTRIES,
  keywords: [
    'reverse order',
    'reverse line order',
    'reverse list',
    'upside down',
    'bottom to top',
    'last line first',
    'tac',
    'flip vertically',
    'newest first',
    'last to first',
  ],
  options: { header: HEADER_OPTION },
  examples: [{ input: 'one\ntwo\nthree', output: 'three\ntwo\none' }],
  wholeLines: true,
  prepare: ({ header }, context) => permute({ header }, context, (indexes) => indexes.reverse()),
});

export const shuffleLines = defineTransform({
  id: 'shuffleLines',
  title: 'Shuffle Lines',
  summary: 'Puts the lines in a random order.',
  details: ABOUT_ENTRIES,
  keywords: ['random order', 'random sort', 'shuffle list', 'draw lots', 'shuf', 'raffle', 'mix up lines'],
  options: { seed: SEED_OPTION, header: HEADER_OPTION },
  examples: [{ input: 'a\nb\nc\nd', options: { seed: 1 }, output: 'a\nd\nc\nb' }],
  wholeLines: true,
  prepare: ({ seed, header }, context) => permute({ header }, context, createShuffle(seed ?? randomSeed(context))),
});

export const rotateLines = defineTransform({
  id: 'rotateLines',
  title: 'Rotate Lines',
  summary: 'Moves the first line to the end, or turns several selections round.',
  details: `${ABOUT_ENTRIES} Two selections change places, and so do the matches of \`within\`.`,
  keywords: [
    'swap selections',
    'rotate selections',
    'move first line to end',
    'cycle',
    'roll',
    'move top line to bottom',
    'move last line to top',
    'shift lines',
    'exchange selections',
    'swap two selections',
  ],
  options: {
    by: { type: 'integer', default: 1, description: 'How many places to move upwards; negative for downwards.' },
    header: HEADER_OPTION,
  },
  examples: [
    { input: 'one\ntwo\nthree', output: 'two\nthree\none' },
    { input: 'left = right', options: { within: '\\w+' }, output: 'right = left' },
  ],
  wholeLines: true,
  prepare({ by, header }, context) {
    const sourceOf = (index: number, count: number) => (index + (by % count) + count) % count;
    const rotate = permute({ header }, context, (indexes) => indexes.map((index) => sourceOf(index, indexes.length)));
    const pieces: { body: string; comma: string }[] = [];
    let next = 0;
    return {
      survey(text, site) {
        const comma = text.endsWith(',') && isCode(site.reading().language) ? ',' : '';
        pieces.push({ body: text.slice(0, text.length - comma.length), comma });
      },
      rewrite(text, site) {
        if (pieces.length === 1) return rotate(text, site);
        return (pieces[sourceOf(next, pieces.length)]?.body ?? '') + (pieces[next++]?.comma ?? '');
      },
    };
  },
});

/** Reorders lines or entries by their places alone. */
function permute(wishes: Wishes, context: StepContext, orderOf: (indexes: Uint32Array) => Uint32Array): Rewrite {
  return reorder(wishes, context, {
    lines(text) {
      const lines = new Lines(text);
      return lines.arrange(orderOf(indexesUpTo(lines.count)));
    },
    entries: (list) => orderOf(indexesUpTo(list.length)),
  });
}
