import { defineTransform } from '../../run/transform';
import { createMatcher, replaceSpans, type Match } from '../../text/matching';
import { quote } from '../../text/wording';

const UNITS = (
  'zero one two three four five six seven eight nine ten ' +
  'eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'
).split(' ');
const TENS = 'zero ten twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES = [
  { size: 1_000_000, name: 'million' },
  { size: 1000, name: 'thousand' },
  { size: 100, name: 'hundred' },
];

const STYLES = { digits: String, words: inWords, upperWords: (count: number) => inWords(count).toUpperCase() };

export const numberOccurrences = defineTransform({
  id: 'numberOccurrences',
  title: 'Number Occurrences',
  summary: 'Adds to each match the running count of that same text.',
  keywords: [
    'number matches',
    'replace with counter',
    'number duplicates',
    'make unique',
    'incrementing suffix',
    'number each match',
    'running number',
    'append counter',
  ],
  options: {
    find: { type: 'regex', required: true, description: 'A regex for what to number.' },
    separator: { type: 'text', default: '_', description: 'What goes between a match and its count.' },
    style: {
      type: 'choice',
      choices: { digits: '1, 2, 3', words: 'one, two, three', upperWords: 'ONE, TWO, THREE' },
      default: 'digits',
      description: 'How the count is written.',
    },
  },
  examples: [{ input: 'id name id', options: { find: '\\w+' }, output: 'id_1 name_1 id_2' }],
  prepare({ find, separator, style }, { note }) {
    const matcher = createMatcher({ find, regex: true });
    return (text) => {
      const counts = new Map<string, number>();
      const numbered = (match: Match) => {
        const count = (counts.get(match.text) ?? 0) + 1;
        counts.set(match.text, count);
        return match.text + separator + STYLES[style](count);
      };
      return replaceSpans(text, matcher(text), numbered, () => note(`No match for ${quote(find)}.`));
    };
  },
});

function inWords(count: number): string {
  if (count < UNITS.length) return UNITS[count] ?? '';
  const scale = SCALES.find(({ size }) => count >= size);
  const rest = count % (scale?.size ?? 10);
  const head = scale
    ? `${inWords(Math.floor(count / scale.size))} ${scale.name}`
    : (TENS[Math.floor(count / 10)] ?? '');
  return rest === 0 ? head : head + (scale ? ' ' : '-') + inWords(rest);
}
