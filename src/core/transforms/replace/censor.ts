import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { characterEnd, characterStart, countCharacters } from '../../text/graphemes';
import { replaceSpans, type Span } from '../../text/matching';
import { trim } from '../../text/whitespace';
import { caseFoldFor, createKeyMatcher } from './keyMatcher';
import { foldLookAlikes, looksLike } from './lookAlikes';

export const censor = defineTransform({
  id: 'censor',
  title: 'Censor Words',
  summary: 'Hides the listed words, in any case and in disguise.',
  details:
    'Only whole words are hidden. A disguise is an added accent, a wide or styled letter, a Cyrillic or Greek twin, ' +
    'or a digit or sign for a letter (`d4rn`). A word of one or two characters is masked whole.',
  keywords: [
    'redact',
    'profanity filter',
    'swear words',
    'curse',
    'bad words',
    'bleep',
    'hide words',
    'offensive words',
    'blank out words',
    'black out',
    'star out words',
  ],
  options: {
    words: { type: 'list', required: true, description: 'The words or phrases to hide.' },
    style: {
      type: 'choice',
      choices: {
        middle: 'Mask all but the first and last character',
        all: 'Mask every character',
        label: 'Write the label instead',
      },
      default: 'middle',
      description: 'How a word is hidden.',
    },
    mask: { type: 'character', default: '*', description: 'The character to mask with.' },
    label: { type: 'text', default: '[Redacted]', description: 'The text that the label style writes.' },
    plurals: { type: 'boolean', description: 'Hide the regular English plural of each word too.' },
  },
  variants: [
    { title: 'Censor Words in Full', options: { style: 'all' } },
    { title: 'Replace Words with a Label', options: { style: 'label' }, keywords: ['censor with label', 'redacted'] },
  ],
  examples: [
    { input: 'Darn it, darned cat', options: { words: ['darn'] }, output: 'D**n it, darned cat' },
    {
      input: 'Two foxes',
      options: { words: ['fox'], style: 'label', plurals: true },
      output: 'Two [Redacted]',
    },
  ],
  prepare({ words, style, mask, label, plurals }, { locale, note }) {
    const singulars = words.map(trim).filter((word) => word !== '');
    const keys = plurals ? singulars.concat(singulars.flatMap(pluralsOf)) : singulars;
    const caseFold = caseFoldFor(locale);
    const accepts = (found: string, word: string) => looksLike(found, word, caseFold);
    const matcher = createKeyMatcher(keys, { wholeWord: true, fold: foldLookAlikes, accepts });
    return (text) => {
      const hide = ({ start, end }: Span) =>
        style === 'label' ? label : masked(text.slice(start, end), mask, style === 'middle');
      return replaceSpans(text, matcher(text), hide, () => note('None of the words was found.'));
    };
  },
});

function masked(word: string, mask: string, keepsEnds: boolean): string {
  const length = countCharacters(word);
  checkOutputLength(length * mask.length);
  if (!keepsEnds || length <= 2) return mask.repeat(length);
  const last = word.slice(characterStart(word, word.length - 1));
  return word.slice(0, characterEnd(word, 0)) + mask.repeat(length - 2) + last;
}

function pluralsOf(word: string): string[] {
  if (/(?:[sxzo]|[cs]h)$/i.test(word)) return [`${word}s`, `${word}es`];
  return /[^aeiou]y$/i.test(word) ? [`${word}s`, `${word.slice(0, -1)}ies`] : [`${word}s`];
}
