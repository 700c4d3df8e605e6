import { errorAt, TextwrightError } from '../../error';
import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { createMatcher, type Match } from '../../text/matching';
import { resolveRanges, type Ranges } from '../../text/ranges';
import { count, quote } from '../../text/wording';
import { PATTERN_OPTIONS } from '../patternOptions';
import { formatFor, FORMATS } from './extractFormats';
import { presetFinder, PRESETS } from './extractPresets';

export const extract = defineTransform({
  id: 'extract',
  title: 'Extract Matches',
  summary: 'Lists the matches of a regex, or the numbers, URLs, e-mail addresses or dates in a text.',
  details: 'A regex with exactly one group lists that group. If nothing matches, the text stays.',
  keywords: [
    'regex matches',
    'extract with regex',
    'copy matches',
    'capture groups',
    'pattern',
    'grep o',
    'findall',
    'matchAll',
    'only the matches',
    'regex capture',
  ],
  options: {
    find: { type: 'regex', description: 'A regex for what to list.' },
    preset: { type: 'choice', choices: PRESETS, description: 'What to find, in place of a regex.' },
    ignoreCase: PATTERN_OPTIONS.ignoreCase,
    template: {
      type: 'text',
      description:
        'What to write for each match; it knows $1, $<name>, $& and $$, and \\u, \\l, \\U or \\L before them.',
    },
    occurrence: { type: 'range', description: 'Which matches to keep, such as 1, 2..5 or -1.' },
    unique: { type: 'boolean', description: 'List each result once.' },
    strict: { type: 'boolean', description: 'Refuse a text that has anything but line breaks outside the matches.' },
    format: { type: 'choice', choices: FORMATS, default: 'lines', description: 'How to write the matches.' },
  },
  needsOneOf: ['find', 'preset'],
  variants: [
    { title: 'Extract E-mail Addresses', options: { preset: 'emails' }, keywords: ['find emails'] },
    { title: 'Extract URLs', options: { preset: 'urls' }, keywords: ['find urls'] },
    { title: 'Extract IP Addresses', options: { preset: 'ips' }, keywords: ['find ip addresses'] },
    { title: 'Extract Numbers', options: { preset: 'numbers' }, keywords: ['find numbers'] },
    { title: 'Extract Dates', options: { preset: 'dates' }, keywords: ['find dates'] },
    { title: 'Extract Words', options: { preset: 'words' }, keywords: ['word list'] },
    { title: 'Extract HTML Tags', options: { preset: 'htmlTags' } },
    { title: 'Extract Capture Groups', options: { format: 'groups' } },
    { title: 'Extract Matches as JSON', options: { format: 'json' } },
  ],
  examples: [
    { input: 'From -3.5 to 12 degrees', options: { preset: 'numbers' }, output: '-3.5\n12' },
    { input: 'w=4 h=9', options: { find: '(\\w)=(\\d)', template: '$2 is $1' }, output: '4 is w\n9 is h' },
  ],
  prepare({ find = '', preset, ignoreCase, template, occurrence, unique, strict, format }, { locale, note }) {
    if (find && preset) throw new TextwrightError('Give "find" or "preset", not both.');
    const matcher = preset ? presetMatcher(preset) : createMatcher({ find, regex: true, ignoreCase });
    const casing = casingFor(locale);
    const { keep, write } = formatFor(format, template, casing);
    const keyOf = ignoreCase ? casing.fold : (item: string) => item;
    const noMatch = preset ? `Nothing in the text fits the preset ${quote(preset)}.` : `No match for ${quote(find)}.`;

    return (text) => {
      const tally = { matches: 0, listed: 0 };
      function* found() {
        for (const match of strict ? withoutGaps(matcher(text), text) : matcher(text)) {
          // A regex such as `\d*` also matches nothing between the numbers.
          if (match.text === '' && !match.groups.some(Boolean)) continue;
          tally.matches++;
          yield keep(match);
        }
      }
      function* listed() {
        const seen = new Set<string>();
        for (const item of occurrence ? chosen(found(), occurrence) : found()) {
          if (unique && seen.size === seen.add(keyOf(item)).size) continue;
          if (item !== '') tally.listed++;
          yield item;
        }
      }
      const result = write(listed());
      if (tally.listed > 0) return result;
      const matches = count(tally.matches, 'match', 'matches');
      note(tally.matches === 0 ? noMatch : `Found ${matches}, but nothing to list with these options.`);
      return text;
    };
  },
});

/** The items at these positions, in the order of the ranges. */
function* chosen(items: Iterable<string>, ranges: Ranges): Iterable<string> {
  let length = 0;
  const all = Array.from(items, (item) => {
    checkOutputLength((length += item.length));
    return item;
  });
  for (const { start, end } of resolveRanges(ranges, all.length)) yield* all.slice(start, end);
}

function presetMatcher(preset: keyof typeof PRESETS): (text: string) => Iterable<Match> {
  const finder = presetFinder(preset);
  return function* (text) {
    for (const { start, end } of finder(text)) {
      yield { start, end, text: text.slice(start, end), groups: [], named: undefined, groupSpans: undefined };
    }
  };
}

function* withoutGaps(matches: Iterable<Match>, text: string): Iterable<Match> {
  let covered = 0;
  const checkUpTo = (end: number) => {
    while (covered < end && text[covered] === '\n') covered++;
    if (covered < end) throw errorAt(text, covered, `${quote(text.slice(covered, end))} is not part of any match.`);
  };
  for (const match of matches) {
    if (match.text === '') continue;
    checkUpTo(match.start);
    covered = match.end;
    yield match;
  }
  checkUpTo(text.length);
}
