import { defineTransform } from '../../run/transform';
import { replaceSpans } from '../../text/matching';
import { parsePlaceholders } from '../../text/placeholders';
import { PATTERN_OPTIONS } from '../patternOptions';
import { caseFoldFor, createKeyMatcher, type KeyMatch } from './keyMatcher';

export const replaceMany = defineTransform({
  id: 'replaceMany',
  title: 'Replace Many',
  summary: 'Replaces each text in a list of pairs, all in one pass.',
  details:
    'Where several keys start at one place, the longest wins. What has been put in is never searched again, ' +
    'so two texts can be swapped. With `ignoreCase`, a key spelt exactly as the match is preferred.',
  keywords: [
    'replace multiple words',
    'bulk replace',
    'batch replace',
    'replace from a list',
    'at once',
    'swap two words',
    'dictionary',
    'mapping',
    'lookup table',
    'glossary',
    'pairs',
    'multiple find and replace',
    'many replacements',
    'search replace list',
  ],
  options: {
    pairs: { type: 'pairs', required: true, description: 'Each text to find, with its replacement.' },
    ignoreCase: PATTERN_OPTIONS.ignoreCase,
    wholeWord: PATTERN_OPTIONS.wholeWord,
    template: {
      type: 'text',
      default: '{value}',
      description: 'What to write for a match: {match} is the text found and {value} its replacement.',
    },
  },
  examples: [
    { input: 'left, right', options: { pairs: { left: 'right', right: 'left' } }, output: 'right, left' },
    {
      input: 'Ask the WHO',
      options: { pairs: { WHO: 'World Health Organization' }, template: '{value} ({match})' },
      output: 'Ask the World Health Organization (WHO)',
    },
  ],
  prepare({ pairs, ignoreCase, wholeWord, template }, { locale, note }) {
    const matcher = createKeyMatcher(pairs.keys(), { wholeWord, fold: ignoreCase ? caseFoldFor(locale) : undefined });
    const fill = parsePlaceholders(template, ['match', 'value']);
    return (text) => {
      const replacementFor = ({ start, end, key }: KeyMatch) => {
        const match = text.slice(start, end);
        return fill({ match, value: pairs.get(match) ?? pairs.get(key) ?? match });
      };
      return replaceSpans(text, matcher(text), replacementFor, () => note('None of the texts to replace was found.'));
    };
  },
});
