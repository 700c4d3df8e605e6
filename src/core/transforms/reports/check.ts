import { TextwrightError } from '../../error';
import { defineTransform } from '../../run/transform';
import { count, groupDigits } from '../../text/wording';
import { matchRule, PRESET_RULES } from './rules';
import { placeFinder, placeName } from './wording';

const LISTED_LINES = 1000;

export const check = defineTransform({
  id: 'check',
  title: 'Check Lines',
  summary: 'Checks each line against a regex or a common rule, and lists the lines that fail.',
  details:
    'The first line of the report is `Valid` or `Invalid`. A line passes if the regex matches anywhere in it, so ' +
    'write `^` and `$` to hold all of it. Empty lines are not checked.',
  keywords: [
    'lint',
    'check against regex',
    'which lines do not match',
    'lines that fail',
    'validate format',
    'find invalid lines',
  ],
  options: {
    preset: {
      type: 'choice',
      choices: {
        alphanumeric: 'Only letters and digits, of any script',
        ascii: 'Only ASCII',
        noHtml: 'No HTML tags or comments',
        email: 'An e-mail address',
        url: 'A URL, with its scheme',
        upperCase: 'No lower-case letters',
      },
      description: 'A common rule for each line.',
    },
    find: { type: 'regex', description: 'A regex that each line must match; use ^ and $ for the whole line.' },
  },
  needsOneOf: ['preset', 'find'],
  variants: [
    { title: 'Check E-mail Addresses', options: { preset: 'email' }, keywords: ['find invalid emails'] },
    { title: 'Check URLs', options: { preset: 'url' } },
    { title: 'Check for ASCII Only', options: { preset: 'ascii' }, keywords: ['is ascii'] },
    {
      title: 'Check for Letters and Digits Only',
      options: { preset: 'alphanumeric' },
      keywords: ['is alphanumeric', 'isalnum'],
    },
  ],
  examples: [
    {
      input: 'tea\ncafé',
      options: { preset: 'ascii' },
      output: 'Invalid\n1 of 2 lines failed.\n\nLine 2, column 4: "é" (U+00E9) is not ASCII.',
    },
    { input: '2024\n1999', options: { find: '^\\d{4}$' }, output: 'Valid\n2 lines passed.' },
  ],
  report: true,
  prepare({ preset, find = '' }) {
    if (preset && find) throw new TextwrightError('Give "find" or "preset", not both.');
    const rule = preset ? PRESET_RULES[preset] : matchRule(find);

    return (text, { origin }) => {
      const faultOf = rule(text);
      const placeOf = placeFinder(text, origin);
      const rows: string[] = [];
      const lines = { checked: 0, failed: 0, empty: 0 };
      for (let start = 0; text !== '' && start <= text.length;) {
        const found = text.indexOf('\n', start);
        const end = found < 0 ? text.length : found;
        lines[end > start ? 'checked' : 'empty']++;
        const fault = end > start ? faultOf(text.slice(start, end), start) : undefined;
        if (fault && ++lines.failed <= LISTED_LINES) {
          rows.push(`${placeName(placeOf(start + fault.offset))}: ${fault.describe()}.`);
        }
        start = end + 1;
      }
      return [...summarize(lines), ...(rows.length > 0 ? [''] : []), ...rows].join('\n');
    };
  },
});

function summarize({ checked, failed, empty }: { checked: number; failed: number; empty: number }): string[] {
  const lines = count(checked, 'line');
  return [
    ...(failed > 0 ? ['Invalid', `${groupDigits(failed)} of ${lines} failed.`] : ['Valid', `${lines} passed.`]),
    ...(empty > 0 ? [`${count(empty, 'empty line was', 'empty lines were')} not checked.`] : []),
    ...(failed > LISTED_LINES ? [`Only the first ${groupDigits(LISTED_LINES)} failures are listed.`] : []),
  ];
}
