import { defineTransform } from '../../run/transform';
import { countLineBreaks, withoutFinalBreak } from '../../text/lineEndings';
import { byteOrderMarkOf } from '../../text/lines';
import { firstOccurrences } from './tally';
import { Lines } from './wholeLines';

const OPERATIONS = {
  union: 'Lines that are in either text',
  intersection: 'Lines that are in both texts',
  difference: 'Lines that are in this text and not in the other',
  symmetricDifference: 'Lines that are in only one of the texts',
} as const;

const KEEPS: Readonly<Record<keyof typeof OPERATIONS, (isOurs: boolean, isTheirs: boolean) => boolean>> = {
  union: () => true,
  intersection: (isOurs, isTheirs) => isOurs && isTheirs,
  difference: (isOurs, isTheirs) => isOurs && !isTheirs,
  symmetricDifference: (isOurs, isTheirs) => isOurs !== isTheirs,
};

export const combineLines = defineTransform({
  id: 'combineLines',
  title: 'Combine Lines with Another Text',
  summary: 'Takes the union, intersection or difference of two lists of lines.',
  details: 'Each line comes once, in first-seen order. If no line would be left, the text stays.',
  keywords: ['two lists', 'set operations', 'comm'],
  options: {
    operation: { type: 'choice', choices: OPERATIONS, required: true, description: 'Which lines to keep.' },
    other: { type: 'document', required: true, description: 'The other text.' },
  },
  variants: [
    { title: 'Merge with Another List', options: { operation: 'union' }, keywords: ['union', 'merge two lists'] },
    {
      title: 'Keep Lines Common to Two Lists',
      options: { operation: 'intersection' },
      keywords: [
        'intersection',
        'intersect',
        'common lines',
        'lines in both',
        'two files',
        'overlap',
        'items in both lists',
      ],
    },
    {
      title: 'Subtract Another List',
      options: { operation: 'difference' },
      keywords: [
        'difference of lists',
        'lines not in other list',
        'remove lines in another file',
        'missing lines',
        'minus',
        'in list a but not in list b',
        'in first but not second',
        'set difference',
      ],
    },
    {
      title: 'Keep Lines in Only One of Two Lists',
      options: { operation: 'symmetricDifference' },
      keywords: ['symmetric difference', 'xor', 'either but not both'],
    },
  ],
  examples: [{ input: 'oak\nelm\nash', options: { operation: 'intersection', other: 'ash\noak' }, output: 'oak\nash' }],
  wholeLines: true,
  prepare({ operation, other }, { note }) {
    const theirs = withoutFinalBreak(other).slice(byteOrderMarkOf(other).length);
    return (text) => {
      const mark = byteOrderMarkOf(text);
      const ours = text.slice(mark.length);
      const ourCount = ours === '' ? 0 : countLineBreaks(ours) + 1;
      const lines = new Lines([ours, theirs].filter(Boolean).join('\n'));
      const firsts = firstOccurrences(lines);
      const isTheirs = new Uint8Array(lines.count);
      for (const first of firsts.subarray(ourCount)) isTheirs[first] = 1;

      const combined = lines.filter(
        (index) => firsts[index] === index && KEEPS[operation](index < ourCount, isTheirs[index] === 1),
      );
      if (combined !== undefined) return mark + combined;
      note(`There are no ${OPERATIONS[operation].toLowerCase()}.`);
      return text;
    };
  },
});
