import { defineTransform } from '../../run/transform';
import { boundaryFinder } from '../../text/boundaries';
import { ALPHANUMERIC, ATTACHED, skipKinds } from '../../text/kinds';
import { replaceSpans, type Span } from '../../text/matching';
import { createKeyMatcher } from './keyMatcher';

const LONGEST_UNKNOWN_NAME = 100;

export const fillTemplate = defineTransform({
  id: 'fillTemplate',
  title: 'Fill Template',
  summary: 'Replaces each {name} with its value.',
  details:
    'A doubled or backslashed delimiter is a literal one: `{{` and `\\{` give `{`. A name without a value stays ' +
    'as written, and values are never read as templates.',
  keywords: [
    'placeholders',
    'template variables',
    'interpolate',
    'mail merge',
    'mustache',
    'string interpolation',
    'fill in the blanks',
    'handlebars',
    'envsubst',
    'substitute variables',
  ],
  options: {
    values: { type: 'pairs', required: true, description: 'Each name, with its value.' },
    open: { type: 'text', nonEmpty: true, default: '{', description: 'What comes before a name.' },
    close: { type: 'text', nonEmpty: true, default: '}', description: 'What comes after a name.' },
  },
  examples: [
    { input: 'Dear {name},', options: { values: { name: 'Ada' } }, output: 'Dear Ada,' },
    { input: '%user% has 5%%', options: { values: { user: 'Ada' }, open: '%', close: '%' }, output: 'Ada has 5%' },
  ],
  prepare({ values, open, close }, { note }) {
    const findDelimiters = createKeyMatcher([open, close]);
    const longestName = [...values.keys()].reduce((most, name) => Math.max(most, name.length), LONGEST_UNKNOWN_NAME);

    function* fillings(text: string): Iterable<Span & { value: string }> {
      const boundaryFrom = boundaryFinder(text);
      const standsAt = (delimiter: string, offset: number) =>
        text.startsWith(delimiter, offset) && boundaryFrom(offset + delimiter.length) === offset + delimiter.length;
      let read = 0;
      let nextClose = 0;
      for (const { start, end, key: delimiter } of findDelimiters(text)) {
        if (start < read) continue;
        if (start > read && text[start - 1] === '\\') {
          yield { start: start - 1, end: (read = end), value: delimiter };
        } else if (standsAt(delimiter, end)) {
          yield { start, end: (read = end + delimiter.length), value: delimiter };
        } else if (delimiter === open) {
          if (nextClose >= 0 && nextClose < end) nextClose = text.indexOf(close, end);
          if (nextClose < 0 || nextClose - end > longestName || !standsAt(close, nextClose)) continue;
          const name = text.slice(end, nextClose);
          const value = values.get(name);
          // An unknown name is passed whole, or in `%a%%b%` its end and the next start would be a doubled delimiter.
          if (value !== undefined || looksLikeName(name)) read = nextClose + close.length;
          if (value !== undefined) yield { start, end: read, value };
        }
      }
    }

    const noMatch = () => note('None of the names was found.');
    return (text) => replaceSpans(text, fillings(text), ({ value }) => value, noMatch);
  },
});

function looksLikeName(text: string): boolean {
  const letters = text.replace(/[_.-]/g, '');
  return text !== '' && skipKinds(letters, 0, ALPHANUMERIC | ATTACHED) === letters.length;
}
