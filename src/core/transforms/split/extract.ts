import { errorAt, TextwrightError } from '../../error';
import { checkOutputLength } from '../../limits';
import { casingFor } from '../../text/casing';
import { createMatcher, type Match } from '../../text/matching';
import { resolveRanges } from '../../text/ranges';
import { defineTransform } from '../../transform';
import { count, quote } from '../../wording';
import { formatFor, FORMATS } from './extractFormats';
import { presetFinder, PRESETS } from './extractPresets';

export const extract = defineTransform({
  id: 'extract',
  title: 'Extract Matches',
  summary: 'Lists the matches of a regex, or the numbers, URLs, e-mail addresses or dates in a text.',
  details: 'A regex with exactly one group lists that group. If nothing matches, the text stays.',
  keywords: ['grep', 'find all', 'collect', 'links', 'emails', 'ip addresses', 'capture groups'],
  options: {
    find: { type: 'regex', description: 'The regex to find.' },
    preset: { type: 'choice', choices: PRESETS, description: 'What to find, in place of a regex.' },
    ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
    template: { type: 'text', description: 'What to write for each match; it knows $1, $<name>, $& and $$.' },
    occurrence: { type: 'range', description: 'Which matches to keep, such as 1, 2..5 or -1.' },
    unique: { type: 'boolean', description: 'List each result once.' },
    strict: { type: 'boolean', description: 'Refuse a text that has anything but line breaks outside the matches.' },
    format: { type: 'choice', choices: FORMATS, default: 'lines', description: 'How to write the matches.' },
  },
  needsOneOf: ['find', 'preset'],
  examples: [
    { input: 'From -3.5 to 12 degrees', options: { preset: 'numbers' }, output: '-3.5\n12' },
    { input: 'w=4 h=9', options: { find: '(\\w)=(\\d)', template: '$2 is $1' }, output: '4 is w\n9 is h' },
  ],
  prepare({ find = '', preset, ignoreCase, template, occurrence, unique, strict, format }, { locale, note }) {
    if (find && preset) throw new TextwrightError('Give "find" or "preset", not both.');
    const matcher = preset ? presetMatcher(preset) : createMatcher({ find, regex: true, ignoreCase });
    const { keep, write } = formatFor(format, template);
    const keyOf = ignoreCase ? casingFor(locale).fold : (item: string) => item;

    return (text) => {
      let items: string[] = [];
      let length = 0;
      for (const match of strict ? withoutGaps(matcher(text), text) : matcher(text)) {
        // A regex such as `\d*` also matches nothing between the numbers.
        if (match.text === '' && !match.groups.some(Boolean)) continue;
        const item = keep(match);
        checkOutputLength((length += item.length));
        items.push(item);
      }
      const found = items.length;
      if (occurrence) items = resolveRanges(occurrence, found).flatMap(({ start, end }) => items.slice(start, end));
      if (items.some(Boolean)) return write(unique ? firstOfEach(items, keyOf) : items);

      if (found === 0)
        note(preset ? `Nothing in the text fits the preset ${quote(preset)}.` : `No match for ${quote(find)}.`);
      else note(`Found ${count(found, 'match', 'matches')}, but nothing to list with these options.`);
      return text;
    };
  },
});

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

function firstOfEach(items: readonly string[], keyOf: (item: string) => string): string[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
