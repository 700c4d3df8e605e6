import { TextwrightError } from '../../error';
import type { Options, OptionValues } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { isOneOf, mapCharacters } from '../../text/characters';
import { breaksIn } from '../../text/lineBreaks';

const OPTIONS = {
  classes: {
    type: 'choices',
    choices: {
      letters: 'Letters of any script, with their accents',
      digits: 'Digits of any script',
      whitespace: 'Spaces and tabs',
      punctuation: 'Punctuation, such as . , ! ( - # @',
      symbols: 'Symbols, such as $ + = © and emoji',
      emoji: 'Emoji, flags and keycaps',
      control: 'Control characters, tabs among them',
      nonAscii: 'Everything outside ASCII',
    },
    description: 'The kinds of character.',
  },
  characters: { type: 'text', description: 'Single characters, written one after another.' },
} as const satisfies Options;

const KEYCAP = String.raw`[\d#*]\ufe0f?\u20e3`;

/** What a character of each class starts with. Pictographs below U+2300, such as © and ™, are text unless marked. */
const CLASSES = {
  letters: String.raw`\p{L}`,
  digits: String.raw`(?!${KEYCAP})\p{Nd}`,
  whitespace: String.raw`\p{White_Space}`,
  punctuation: String.raw`(?!${KEYCAP})\p{P}`,
  symbols: String.raw`${KEYCAP}|\p{S}`,
  emoji: String.raw`${KEYCAP}|\p{Emoji}\ufe0f|(?![\0-\u22ff\u3030\u303d])\p{Emoji}|(?=\p{Cn})\p{Extended_Pictographic}`,
  control: String.raw`\p{Cc}`,
  nonAscii: String.raw`[^]?[^\0-\x7f]`,
};

const DETAILS = 'A character counts whole, with its accents or skin tone. Line breaks always stay.';

export const keepCharacters = defineTransform({
  id: 'keepCharacters',
  title: 'Keep Characters',
  summary: 'Keeps only the characters of some kinds, or those you list.',
  details: DETAILS,
  keywords: ['only some characters', 'allowed characters', 'whitelist'],
  options: OPTIONS,
  needsOneOf: ['classes', 'characters'],
  variants: [
    {
      title: 'Keep Only Digits',
      options: { classes: ['digits'] },
      keywords: [
        'only numbers',
        'remove non-digits',
        'remove non-numeric characters',
        'remove everything except numbers',
        'digits only',
        'phone number digits',
      ],
    },
    {
      title: 'Keep Only Letters',
      options: { classes: ['letters'] },
      keywords: ['only alphabetic', 'remove non-letters', 'remove everything except letters', 'letters only'],
    },
    {
      title: 'Keep Only Letters and Digits',
      options: { classes: ['letters', 'digits'] },
      keywords: ['alphanumeric', 'letters and numbers only'],
    },
  ],
  examples: [{ input: '+1 (555) 010-0199', options: { classes: ['digits'], characters: '+' }, output: '+15550100199' }],
  idempotent: true,
  prepare: (options) => filter(options, true),
});

export const removeCharacters = defineTransform({
  id: 'removeCharacters',
  title: 'Remove Characters',
  summary: 'Removes the characters of some kinds, or those you list.',
  details: DETAILS,
  keywords: [
    'remove specific characters',
    'remove certain letters',
    'remove commas',
    'remove hyphens',
    'remove underscores',
    'blacklist',
  ],
  options: OPTIONS,
  needsOneOf: ['classes', 'characters'],
  variants: [
    { title: 'Remove Emoji', options: { classes: ['emoji'] }, keywords: ['emoticons', 'smileys', 'pictographs'] },
    { title: 'Remove Punctuation', options: { classes: ['punctuation'] }, keywords: ['punctuation marks'] },
    { title: 'Remove Digits', options: { classes: ['digits'] }, keywords: ['remove numbers'] },
    { title: 'Remove Special Characters', options: { classes: ['punctuation', 'symbols'] } },
    {
      title: 'Remove Non-ASCII Characters',
      options: { classes: ['nonAscii'] },
      keywords: ['ascii only', 'remove unicode'],
    },
    { title: 'Remove Control Characters', options: { classes: ['control'] }, keywords: ['null bytes'] },
    { title: 'Remove Letters', options: { classes: ['letters'] }, keywords: ['remove alphabetic characters'] },
    { title: 'Remove Symbols', options: { classes: ['symbols'] } },
  ],
  examples: [{ input: 'Ship it!🚀', options: { classes: ['punctuation', 'emoji'] }, output: 'Ship it' }],
  idempotent: true,
  prepare: (options) => filter(options, false),
});

function filter({ classes = [], characters = '' }: OptionValues<typeof OPTIONS>, keeps: boolean) {
  if (classes.length === 0 && characters === '') {
    throw new TextwrightError('Name at least one class in "classes", or one character in "characters".');
  }
  const inClass =
    classes.length > 0 ? new RegExp(`^(?:${classes.map((name) => CLASSES[name]).join('|')})`, 'u') : undefined;
  const isListed = isOneOf(characters);
  const filtered = (character: string) => {
    const isChosen = inClass?.test(character) === true || isListed(character);
    return isChosen === keeps ? character : breaksIn(character);
  };
  return (text: string) => mapCharacters(text, filtered);
}
