import { checkEffort } from '../../limits';
import { defineTransform, type StepContext } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { INSERTION_POINT } from '../../text/carets';
import { splitCharacters } from '../../text/graphemes';

const DIGITS = '0123456789';
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** Any other hyphen stands for itself. */
const RANGE = /[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d/g;
/** A secure byte costs about as much as this many plain steps. */
const EFFORT_OF_A_DRAW = 10;

export const insertRandom = defineTransform({
  id: 'insertRandom',
  title: 'Insert Random Text',
  summary: 'Puts random characters at each caret, or in place of each selection.',
  details: "They come from the platform's secure generator, and each character is as likely as any other.",
  keywords: [
    'random string',
    'generate password',
    'random number',
    'random token',
    'secret',
    'api key',
    'nonce',
    'random characters',
    'random letters',
    'salt',
  ],
  options: {
    length: { type: 'integer', min: 1, max: 1_000_000, default: 16, description: 'How many characters.' },
    characters: {
      type: 'text',
      nonEmpty: true,
      description: 'The characters to draw from, with ranges such as a-f and 0-9; by default letters and digits.',
      propose: () => [
        { label: 'Letters and digits', value: LETTERS + DIGITS },
        { label: 'Letters, digits and symbols', value: `${LETTERS}${DIGITS}!#%*+-=?@^_~` },
        { label: 'Digits', value: DIGITS },
        { label: 'Hex digits', value: `${DIGITS}abcdef` },
      ],
    },
  },
  examples: [
    {
      input: 'PIN ?',
      options: { length: 4, characters: DIGITS, within: '\\?' },
      output: 'PIN 4071',
      shape: /^PIN \d{4}$/,
    },
  ],
  caret: INSERTION_POINT,
  prepare({ length, characters = LETTERS + DIGITS }, context) {
    const choices = [...new Set(splitCharacters(characters.replace(RANGE, writtenOut)))];
    const draw = drawBelow(choices.length, context);
    let drawn = 0;
    return () => {
      checkEffort((drawn += length) * EFFORT_OF_A_DRAW);
      const result = new TextBuilder();
      for (let count = 0; count < length; count++) result.add(choices[draw()] ?? '');
      return result.toString();
    };
  },
});

function writtenOut(range: string): string {
  const all = LETTERS + DIGITS;
  return all.slice(all.indexOf(range.charAt(0)), all.indexOf(range.charAt(2)) + 1) || range;
}

/** A value past the last whole multiple of the limit would favour low numbers, so it is drawn again. */
function drawBelow(limit: number, { randomBytes }: StepContext): () => number {
  const bytes = limit > 256 ? 4 : 1;
  const fair = 256 ** bytes - (256 ** bytes % limit);
  return () => {
    for (;;) {
      const value = randomBytes(bytes).reduce((sum, byte) => sum * 256 + byte, 0);
      if (value < fair) return value % limit;
    }
  };
}
