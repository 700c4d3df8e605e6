import type { OptionValues } from '../../options';
import { casingFor } from '../../text/casing';
import { trim } from '../../text/whitespace';
import { defineTransform } from '../../transform';
import { distinctLines } from './distinct';
import { findLines, onLines, pastMark } from './wholeLines';

const OPTIONS = {
  ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
  trim: { type: 'boolean', description: 'Ignore the whitespace around each line.' },
} as const;

type KeyOf = (line: string) => string;

export const removeDuplicateLines = defineTransform({
  id: 'removeDuplicateLines',
  title: 'Remove Duplicate Lines',
  summary: 'Removes lines that came before, keeping the order.',
  keywords: ['unique', 'uniq', 'dedupe', 'distinct', 'repeated', 'delete'],
  featured: true,
  options: {
    ...OPTIONS,
    adjacent: { type: 'boolean', description: 'Remove a line only if it repeats the one above.' },
  },
  examples: [{ input: 'tin\nlead\ntin', output: 'tin\nlead' }],
  wholeLines: true,
  prepare(options, { locale }) {
    const keyOf = keyFor(options, locale);
    if (options.adjacent) {
      return onLines((lines) => {
        const keys = lines.map(keyOf);
        return lines.filter((_, index) => keys[index] !== keys[index - 1]);
      });
    }
    if (!options.ignoreCase && !options.trim) return pastMark(distinctLines);
    return onLines((lines) => tally(lines, keyOf).map(({ line }) => line));
  },
});

export const keepDuplicateLines = defineTransform({
  id: 'keepDuplicateLines',
  title: 'Keep Duplicate Lines',
  summary: 'Keeps one copy of each line that is repeated.',
  keywords: ['find duplicates', 'repeated', 'uniq'],
  options: OPTIONS,
  examples: [{ input: 'tin\nlead\ntin', output: 'tin' }],
  wholeLines: true,
  prepare: (options, { locale, note }) =>
    findLines(
      linesThatOccur((times) => times > 1, keyFor(options, locale)),
      () => note('No line is repeated.'),
    ),
});

export const keepUniqueLines = defineTransform({
  id: 'keepUniqueLines',
  title: 'Keep Unique Lines',
  summary: 'Keeps the lines that occur only once.',
  keywords: ['single', 'once', 'uniq', 'not repeated'],
  options: OPTIONS,
  examples: [{ input: 'tin\nlead\ntin', output: 'lead' }],
  wholeLines: true,
  prepare: (options, { locale, note }) =>
    findLines(
      linesThatOccur((times) => times === 1, keyFor(options, locale)),
      () => note('No line occurs only once.'),
    ),
});

export const countLines = defineTransform({
  id: 'countLines',
  title: 'Count Each Line',
  summary: 'Lists each different line after its count and a tab, the most frequent first.',
  keywords: ['frequency', 'occurrences', 'tally', 'histogram', 'uniq', 'duplicates'],
  options: OPTIONS,
  examples: [{ input: 'lead\ntin\ntin', output: '2\ttin\n1\tlead' }],
  wholeLines: true,
  prepare(options, { locale }) {
    const keyOf = keyFor(options, locale);
    return onLines((lines) =>
      tally(lines, keyOf)
        .sort((a, b) => b.times - a.times)
        .map(({ line, times }) => `${times}\t${options.trim ? trim(line) : line}`),
    );
  },
});

/** A form in which lines that count as the same are equal. */
function keyFor(options: OptionValues<typeof OPTIONS>, locale: string | undefined): KeyOf {
  const fold: KeyOf = options.ignoreCase ? casingFor(locale).fold : (line) => line;
  return options.trim ? (line) => fold(trim(line)) : fold;
}

function linesThatOccur(isWanted: (times: number) => boolean, keyOf: KeyOf): (lines: string[]) => string[] {
  return (lines) => tally(lines, keyOf).flatMap(({ line, times }) => (isWanted(times) ? line : []));
}

/** Each different line as it first came, and how often it did. */
function tally(lines: readonly string[], keyOf: KeyOf): { line: string; times: number }[] {
  const byKey = new Map<string, { line: string; times: number }>();
  for (const line of lines) {
    const key = keyOf(line);
    const entry = byKey.get(key);
    if (entry) entry.times++;
    else byKey.set(key, { line, times: 1 });
  }
  return [...byKey.values()];
}
