import { defineTransform } from '../../run/transform';
import { withoutDiacritics } from '../../text/diacritics';
import { withoutInvisible } from '../../text/invisible';

export const removeDiacritics = defineTransform({
  id: 'removeDiacritics',
  title: 'Remove Diacritics',
  summary: 'Removes accents, strokes and vowel points from letters.',
  details:
    'It covers Latin and Greek accents, stroke letters such as `ł` and `ø`, and Hebrew and Arabic vowel points. ' +
    'Other scripts, `ß`, `æ` and symbols stay exactly as written.',
  keywords: [
    'unaccent',
    'deburr',
    'accented letters to plain',
    'replace accents',
    'tilde',
    'cedilla',
    'tone marks',
    'vowel marks',
    'niqqud',
    'harakat',
    'unaccented',
    'french',
    'spanish',
    'vietnamese',
    'polish',
  ],
  examples: [{ input: 'Crème brûlée in Łódź', output: 'Creme brulee in Lodz' }],
  idempotent: true,
  prepare: () => withoutDiacritics,
});

export const normalizeUnicode = defineTransform({
  id: 'normalizeUnicode',
  title: 'Normalize Unicode',
  summary: 'Writes characters that can be encoded in several ways in one way.',
  keywords: [
    'nfc',
    'compose',
    'precomposed',
    'canonical',
    'combining characters',
    'unicode normal form',
    'look the same',
  ],
  options: {
    form: {
      type: 'choice',
      choices: {
        NFC: 'Composed: a letter and its accent as one code point',
        NFD: 'Decomposed: a letter, then its accent',
        NFKC: 'Composed, with ligatures and wide or styled forms made plain',
        NFKD: 'Decomposed, with ligatures and wide or styled forms made plain',
      },
      default: 'NFC',
      description: 'The normalisation form.',
    },
  },
  variants: [
    { title: 'Normalize Unicode to NFD', options: { form: 'NFD' }, keywords: ['decompose'] },
    {
      title: 'Normalize Unicode to NFKC',
      options: { form: 'NFKC' },
      keywords: ['compatibility', 'ligatures', 'full width to half width'],
    },
    { title: 'Normalize Unicode to NFKD', options: { form: 'NFKD' } },
  ],
  examples: [{ input: 'ﬁve Ｍ²', options: { form: 'NFKC' }, output: 'five M2' }],
  idempotent: true,
  prepare:
    ({ form }) =>
    (text) =>
      text.normalize(form),
});

export const removeInvisible = defineTransform({
  id: 'removeInvisible',
  title: 'Remove Invisible Characters',
  summary: 'Removes control, zero-width and bidi characters, and terminal colour codes.',
  details: 'Tabs, spaces and line breaks stay, and so do the joiners and selectors that emoji and scripts need.',
  keywords: [
    'remove zero width spaces',
    'remove bom',
    'remove byte order mark',
    'remove ansi color codes',
    'remove terminal escape sequences',
    'remove soft hyphens',
    'gremlins',
    'clean',
    'zwsp',
    'feff',
    'bidi marks',
    'remove terminal colors',
  ],
  suits: ({ text }) => withoutInvisible(text) !== text && 'sure',
  examples: [{ input: 'zero\u200bwidth \u001b[1mbold\u001b[0m', output: 'zerowidth bold' }],
  idempotent: true,
  prepare: () => withoutInvisible,
});
