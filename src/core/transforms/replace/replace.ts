import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { countMatches, createMatcher, replaceSpans, type Match, type Matcher } from '../../text/matching';
import { resolveRanges, type Ranges } from '../../text/ranges';
import { parseSubstitution } from '../../text/substitution';
import { quote } from '../../text/wording';
import { PATTERN_OPTIONS } from '../patternOptions';
import { anyStyleMatcher, inStyleOf } from './anyStyle';
import { inCaseOf } from './preserveCase';

export const replace = defineTransform({
  id: 'replace',
  title: 'Replace',
  summary: 'Replaces every match, or only the occurrences you choose.',
  details:
    'With `regex`, the replacement knows `$1`, `$<name>`, `$&` (the whole match) and `$$` (a dollar sign); ' +
    'without it, `$` is ordinary text. Before a group, `\\u` and `\\l` change the case of its first letter, and ' +
    '`\\U` and `\\L` of all of it. What has been put in is never searched again.',
  keywords: [
    'find and replace',
    'search and replace',
    'regex replace',
    'replace word',
    'nth occurrence',
    'first occurrence',
    'last occurrence',
    'swap one word for another',
    'change word',
    'gsub',
    'replaceAll',
    'everywhere',
    'only second occurrence',
  ],
  options: {
    ...PATTERN_OPTIONS,
    with: { type: 'text', required: true, description: 'The replacement; leave it empty to delete the matches.' },
    occurrence: { type: 'range', description: 'Which matches to replace, such as 1, -1 or 2..; by default all.' },
    preserveCase: {
      type: 'boolean',
      icon: 'preserve-case',
      description: 'Give the replacement the letter case of what it replaces.',
    },
    anyStyle: {
      type: 'boolean',
      description:
        'Find the name in every naming style, inside longer names too, and write the new one in the same style.',
    },
  },
  variants: [
    {
      title: 'Replace a Name in Every Style',
      options: { anyStyle: true },
      keywords: ['rename', 'any naming style', 'all case variants', 'subvert'],
    },
    { title: 'Replace Keeping the Case', options: { preserveCase: true }, keywords: ['case preserving'] },
  ],
  examples: [
    { input: 'one cat, two cats', options: { find: 'cat', with: 'dog' }, output: 'one dog, two dogs' },
    { input: 'Lovelace, Ada', options: { find: '(.+), (.+)', with: '$2 $1', regex: true }, output: 'Ada Lovelace' },
    { input: 'a, b, c', options: { find: ',', with: ' and', occurrence: -1 }, output: 'a, b and c' },
    { input: 'max_len', options: { find: '_(.)', with: '\\u$1', regex: true }, output: 'maxLen' },
    {
      input: 'getUserId(USER_ID)',
      options: { find: 'userId', with: 'orderKey', anyStyle: true },
      output: 'getOrderKey(ORDER_KEY)',
    },
  ],
  prepare(
    { find, regex, ignoreCase, wholeWord, with: replacement, occurrence, preserveCase, anyStyle },
    { locale, note },
  ) {
    if (anyStyle && regex) throw new TextwrightError('"anyStyle" finds a name, so it cannot be used with "regex".');
    const matcher = (anyStyle ? anyStyleMatcher : createMatcher)({ find, regex, ignoreCase, wholeWord, locale });
    const casing = casingFor(locale);
    const substitute = regex ? parseSubstitution(replacement, casing) : () => replacement;
    const replacerIn = (text: string): ((match: Match) => string) => {
      if (anyStyle) return (match) => inStyleOf(match, text, replacement, casing);
      return preserveCase ? (match) => inCaseOf(match.text, substitute(match), casing) : substitute;
    };
    const noMatch = () => note(`No match for ${quote(find)}${occurrence ? ' at that occurrence' : ''}.`);
    return (text) =>
      replaceSpans(text, occurrence ? chosen(matcher, text, occurrence) : matcher(text), replacerIn(text), noMatch);
  },
});

/** Searches twice, first to count, so that millions of matches are never held at once. */
function* chosen(matcher: Matcher, text: string, occurrence: Ranges): Iterable<Match> {
  const count = countMatches(matcher, text);
  const isChosen = new Uint8Array(count);
  for (const { start, end } of resolveRanges(occurrence, count)) isChosen.fill(1, start, end);
  let index = 0;
  for (const match of matcher(text)) if (isChosen[index++]) yield match;
}
