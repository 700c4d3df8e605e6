import { withoutFinalBreak } from '../../text/lineEndings';
import { byteOrderMarkOf, joinLines, splitLines } from '../../text/lines';
import { defineTransform } from '../../transform';

const OPERATIONS = {
  union: 'Lines that are in either text',
  intersection: 'Lines that are in both texts',
  difference: 'Lines that are in this text and not in the other',
  symmetricDifference: 'Lines that are in only one of the texts',
} as const;

export const combineLines = defineTransform({
  id: 'combineLines',
  title: 'Combine Lines with Another Text',
  summary: 'Takes the union, intersection or difference of two lists of lines.',
  details: 'Each line comes once, in first-seen order. If no line would be left, the text stays.',
  keywords: ['set', 'common', 'subtract', 'merge', 'compare lists', 'missing', 'comm'],
  options: {
    operation: { type: 'choice', choices: OPERATIONS, required: true, description: 'Which lines to keep.' },
    other: { type: 'document', required: true, description: 'The other text.' },
  },
  examples: [{ input: 'oak\nelm\nash', options: { operation: 'intersection', other: 'ash\noak' }, output: 'oak\nash' }],
  wholeLines: true,
  prepare({ operation, other }, { note }) {
    const theirs = lineSet(withoutFinalBreak(other));
    return (text) => {
      const ours = lineSet(text);
      const onlyIn = (lines: Set<string>, others: Set<string>) => [...lines].filter((line) => !others.has(line));
      const lines = {
        union: () => [...ours, ...onlyIn(theirs, ours)],
        intersection: () => [...ours].filter((line) => theirs.has(line)),
        difference: () => onlyIn(ours, theirs),
        symmetricDifference: () => [...onlyIn(ours, theirs), ...onlyIn(theirs, ours)],
      }[operation]();
      if (lines.length > 0) return byteOrderMarkOf(text) + joinLines(lines);
      note(`There are no ${OPERATIONS[operation].toLowerCase()}.`);
      return text;
    };
  },
});

function lineSet(text: string): Set<string> {
  const body = text.slice(byteOrderMarkOf(text).length);
  return new Set(body === '' ? [] : splitLines(body));
}
