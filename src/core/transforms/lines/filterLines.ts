import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { characterEnd, splitCharacters } from '../../text/graphemes';
import { createMatcher, type Pattern } from '../../text/matching';
import { trim } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { PATTERN_OPTIONS } from '../patternOptions';
import { onLines } from './wholeLines';

const MATCHES = {
  contains: 'The line contains it',
  equals: 'The line is exactly it, after trimming',
  subsequence: 'The line has its characters in order, with any others between',
  allWords: 'The line contains each of its words, in any order',
} as const;

type Test = (line: string) => boolean;

export const filterLines = defineTransform({
  id: 'filterLines',
  title: 'Filter Lines',
  summary: 'Keeps the lines that match, or those that do not.',
  details: 'If no line matches, the text stays. `context` and `heading` add lines around those that are kept.',
  keywords: ['grep', 'lines containing', 'search log', 'findstr', 'filter by keyword'],
  options: {
    ...PATTERN_OPTIONS,
    match: { type: 'choice', choices: MATCHES, default: 'contains', description: 'What makes a line match.' },
    invert: { type: 'boolean', description: 'Keep the lines that do not match.' },
    context: { type: 'integer', min: 0, description: 'Also keep this many lines above and below each hit.' },
    heading: { type: 'regex', description: 'Also keep the nearest line above each hit that matches this regex.' },
  },
  presets: [
    {
      id: 'keepMatchingLines',
      title: 'Keep Matching Lines',
      options: { invert: false },
      keywords: [
        'only lines containing',
        'only lines with word',
        'show matching lines',
        'extract lines containing',
        'remove lines not containing',
        'lines matching regex',
      ],
    },
    {
      id: 'removeMatchingLines',
      title: 'Remove Matching Lines',
      options: { invert: true },
      keywords: [
        'remove lines with word',
        'remove lines starting with',
        'remove lines matching regex',
        'lines not containing',
        'grep v',
        'inverse grep',
      ],
    },
  ],
  variants: [
    { title: 'Filter Lines by Exact Match', options: { match: 'equals' }, keywords: ['whole line equals'] },
    { title: 'Filter Lines by Fuzzy Match', options: { match: 'subsequence' }, keywords: ['subsequence'] },
    { title: 'Filter Lines by All Words', options: { match: 'allWords' }, keywords: ['words in any order'] },
  ],
  examples: [
    { input: 'ok start\nerror disk\nok stop', options: { find: 'error' }, output: 'error disk' },
    { input: '[a]\nx=1\n[b]\nx=2\ny=3', options: { find: 'y=', heading: '^\\[' }, output: '[b]\ny=3' },
  ],
  wholeLines: true,
  prepare({ find, regex, ignoreCase, wholeWord, match, invert, context = 0, heading }, { locale, note }) {
    const matches = testFor(match, { find, regex, ignoreCase, wholeWord, locale });
    const isHeading = heading === undefined ? () => false : contains({ find: heading, regex: true });
    return onLines(
      (lines) => {
        const kept = new Uint8Array(lines.count);
        let hasMatch = false;
        let headingAbove = -1;
        let contextEnd = 0;
        for (let index = 0; index < lines.count; index++) {
          const line = lines.at(index);
          const isMatch = matches(line);
          hasMatch ||= isMatch;
          if (isHeading(line)) headingAbove = index;
          if (isMatch === invert) continue;
          if (headingAbove >= 0) kept[headingAbove] = 1;
          kept.fill(1, Math.max(contextEnd, index - context), index + context + 1);
          contextEnd = index + context + 1;
        }
        return hasMatch ? (lines.filter((index) => kept[index] === 1) ?? '') : undefined;
      },
      () => note(`No line matches ${quote(find)}.`),
    );
  },
});

function testFor(match: keyof typeof MATCHES, pattern: Pattern): Test {
  if (pattern.find === '') return () => false;
  const fold = pattern.ignoreCase ? casingFor(pattern.locale).fold : (text: string) => text;
  switch (match) {
    case 'contains':
      return contains(pattern);
    case 'equals': {
      const wanted = fold(trim(pattern.find));
      const isWhole = pattern.regex ? contains({ ...pattern, find: `(?<![^])(?:${pattern.find})(?![^])` }) : undefined;
      return (line) => isWhole?.(trim(line)) ?? fold(trim(line)) === wanted;
    }
    case 'allWords': {
      const words = trim(pattern.find).split(/\p{White_Space}+/u);
      const tests = words.map((find) => contains({ ...pattern, find }));
      return (line) => tests.every((test) => test(line));
    }
    case 'subsequence': {
      if (pattern.regex) throw new TextwrightError('A subsequence is plain text. Turn off "regex", or change "match".');
      const characters = splitCharacters(fold(pattern.find));
      return (line) => hasSubsequence(fold(line), characters);
    }
  }
}

function contains(pattern: Pattern): Test {
  const matcher = createMatcher(pattern);
  return (line) => !matcher(line)[Symbol.iterator]().next().done;
}

function hasSubsequence(line: string, characters: readonly string[]): boolean {
  let found = 0;
  for (let at = 0; at < line.length && found < characters.length;) {
    if (line.slice(at, (at = characterEnd(line, at))) === characters[found]) found++;
  }
  return found === characters.length;
}
