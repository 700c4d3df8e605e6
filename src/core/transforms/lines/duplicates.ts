import type { OptionValues } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { mapLines } from '../../text/lines';
import { trim } from '../../text/whitespace';
import { isListWithDuplicates } from '../signs/lines';
import { ABOUT_ENTRIES, reorder } from './reorder';
import { firstOccurrences, tally } from './tally';
import { indexesUpTo, Lines, onLines } from './wholeLines';

const OPTIONS = {
  ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
  trim: { type: 'boolean', description: 'Ignore the whitespace around each line.' },
} as const;

export const removeDuplicateLines = defineTransform({
  id: 'removeDuplicateLines',
  title: 'Remove Duplicate Lines',
  summary: 'Removes lines that came before, keeping the order.',
  details: ABOUT_ENTRIES,
  keywords: [
    'remove duplicates',
    'unique',
    'unique values',
    'dedupe',
    'dedup',
    'deduplicate',
    'remove duplicate entries',
    'sort u',
    'keep first occurrence',
    'keep one of each',
  ],
  suits: (glimpse) => isListWithDuplicates(glimpse) && 'likely',
  featured: true,
  options: {
    ...OPTIONS,
    adjacent: { type: 'boolean', description: 'Remove a line only if it repeats the one above.' },
  },
  variants: [
    { title: 'Remove Adjacent Duplicate Lines', options: { adjacent: true }, keywords: ['consecutive duplicates'] },
  ],
  examples: [{ input: 'tin\nlead\ntin', output: 'tin\nlead' }],
  wholeLines: true,
  idempotent: true,
  prepare(options, context) {
    const firstsAmong = (lines: Lines) => {
      const keys = keysOf(lines, options, context.locale);
      if (options.adjacent) return (index: number) => index === 0 || keys.at(index) !== keys.at(index - 1);
      const firsts = firstOccurrences(keys);
      return (index: number) => firsts[index] === index;
    };
    // A header comes first, so it stays anyway, and its copies in joined files should go.
    return reorder({ header: false, keepsOrder: true }, context, {
      lines(text) {
        const lines = new Lines(text);
        return lines.filter(firstsAmong(lines)) ?? text;
      },
      entries(list, text) {
        const oneLineEach = list.map(({ identity, start, end }) =>
          (identity ?? text.slice(start, end)).replaceAll('\n', '\r'),
        );
        return indexesUpTo(list.length).filter(firstsAmong(new Lines(oneLineEach.join('\n'))));
      },
    });
  },
});

export const keepDuplicateLines = defineTransform({
  id: 'keepDuplicateLines',
  title: 'Keep Duplicate Lines',
  summary: 'Keeps one copy of each line that is repeated.',
  keywords: [
    'find duplicates',
    'show duplicates',
    'only duplicates',
    'extract duplicates',
    'list duplicates',
    'uniq d',
    'which lines repeat',
    'appear twice',
  ],
  options: OPTIONS,
  examples: [{ input: 'tin\nlead\ntin', output: 'tin' }],
  wholeLines: true,
  prepare: (options, { locale, note }) =>
    onLines(
      (lines) => linesThatOccur((times) => times > 1, lines, keysOf(lines, options, locale)),
      () => note('No line is repeated.'),
    ),
});

export const keepUniqueLines = defineTransform({
  id: 'keepUniqueLines',
  title: 'Keep Unique Lines',
  summary: 'Keeps the lines that occur only once.',
  keywords: [
    'appear only once',
    'occur once',
    'not repeated',
    'singletons',
    'uniq u',
    'never repeated',
    'no duplicate at all',
    'exactly once',
  ],
  options: OPTIONS,
  examples: [{ input: 'tin\nlead\ntin', output: 'lead' }],
  wholeLines: true,
  idempotent: true,
  prepare: (options, { locale, note }) =>
    onLines(
      (lines) => linesThatOccur((times) => times === 1, lines, keysOf(lines, options, locale)),
      () => note('No line occurs only once.'),
    ),
});

export const countLines = defineTransform({
  id: 'countLines',
  title: 'Count Each Line',
  summary: 'Lists each different line after its count and a tab, the most frequent first.',
  keywords: [
    'count duplicates',
    'count occurrences',
    'count unique values',
    'frequency',
    'how often',
    'times appears',
    'histogram',
    'group by',
    'uniq c',
    'most common lines',
    'value counts',
    'counter',
  ],
  options: OPTIONS,
  examples: [{ input: 'lead\ntin\ntin', output: '2\ttin\n1\tlead' }],
  wholeLines: true,
  prepare: (options, { locale }) =>
    onLines((lines) => {
      const times = tally(keysOf(lines, options, locale));
      const timesOf = (index: number) => times[index] ?? 0;
      const order = indexesUpTo(lines.count)
        .filter(timesOf)
        .sort((a, b) => timesOf(b) - timesOf(a));
      return lines.arrange(
        order,
        (index) => `${timesOf(index)}\t${options.trim ? trim(lines.at(index)) : lines.at(index)}`,
      );
    }),
});

/** The lines in a form in which those that count as the same are equal. */
function keysOf(lines: Lines, options: OptionValues<typeof OPTIONS>, locale: string | undefined): Lines {
  if (!options.trim && !options.ignoreCase) return lines;
  const text = options.trim ? mapLines(lines.text, trim) : lines.text;
  return new Lines(options.ignoreCase ? casingFor(locale).fold(text) : text);
}

function linesThatOccur(isWanted: (times: number) => boolean, lines: Lines, keys: Lines): string | undefined {
  const times = tally(keys);
  return lines.filter((index) => isWanted(times[index] ?? 0));
}
