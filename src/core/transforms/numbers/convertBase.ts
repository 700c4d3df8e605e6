import { findBaseWords, type BaseWord } from '../../formats/numbers/baseWords';
import { areDigits, PREFIXES, readDigits } from '../../formats/numbers/digits';
import { defineTransform } from '../../run/transform';
import { trim } from '../../text/whitespace';
import { numberCaret } from './carets';
import { MAX_DIGITS, rewriteValues } from './rewriteValues';

/**
 * What can only have been meant as a number, so that a fault in it is an error. Other words are passed over, unless
 * one is all that was selected.
 */
const MEANT_AS_NUMBER = /^(?:0[box]\w+|[\d_.]+)$/i;

export const convertBase = defineTransform({
  id: 'convertBase',
  title: 'Convert Number Base',
  summary: 'Writes whole numbers in another base.',
  details:
    'Reads `0x`, `0b` and `0o`, groups of digits, and suffixes such as `UL`, which it keeps. Other words in a text stay. Exact up to 10,000 digits.',
  keywords: ['radix', 'number system'],
  options: {
    to: { type: 'integer', min: 2, max: 36, required: true, description: 'The base to write, from 2 to 36.' },
    from: { type: 'integer', min: 2, max: 36, description: 'The base of numbers without a prefix; by default 10.' },
    prefix: { type: 'boolean', description: 'Write 0x, 0b or 0o before a number in base 16, 2 or 8.' },
    upperCase: { type: 'boolean', description: 'Write digits above 9 as capitals.' },
  },
  variants: [
    { title: 'Convert Numbers to Hexadecimal', options: { to: 16 }, keywords: ['decimal to hex', 'dec2hex'] },
    {
      title: 'Convert Numbers to Binary',
      options: { to: 2 },
      keywords: ['decimal to binary', 'hex to binary', 'bits', 'dec2bin'],
    },
    { title: 'Convert Numbers to Octal', options: { to: 8 }, keywords: ['decimal to octal'] },
    { title: 'Convert Hexadecimal to Decimal', options: { to: 10, from: 16 }, keywords: ['hex to number'] },
    { title: 'Convert Binary to Decimal', options: { to: 10, from: 2 }, keywords: ['binary to number'] },
  ],
  examples: [
    { input: '255, 0b1010', options: { to: 16 }, output: 'ff, a' },
    { input: 'C0', options: { from: 16, to: 2, prefix: true }, output: '0b11000000' },
  ],
  caret: numberCaret((text, notation) =>
    Array.from(findBaseWords(text, notation, false)).filter(({ digits }) => /\d|^[a-f]+$/i.test(digits)),
  ),
  prepare({ to, from, prefix, upperCase }, context) {
    const [opening = ''] = (prefix && [...PREFIXES].find(([, base]) => base === to)) || [];
    const hasLetters = from !== undefined && from > 10;
    return rewriteValues<BaseWord>(context, (text) => ({
      noun: 'number',
      // Without its prefix, a number in a higher base looks like a name.
      onlyLiterals: !hasLetters,
      find: (part, { notation }) => findBaseWords(part, from === undefined ? notation : {}, hasLetters),
      rewrite(word, { written, stretch, fail }) {
        const { digits, base } = withBase(word.digits, from ?? 10);
        const isAlone = written.length === trim(text).length;
        if (!areDigits(digits, base)) {
          const isMeant = isAlone
            ? from !== undefined || /\d/.test(written)
            : !stretch.isLiteral && MEANT_AS_NUMBER.test(word.digits);
          if (isMeant) throw fail(`is not a whole number in base ${base}.`);
          return undefined;
        }
        if (digits.length > MAX_DIGITS) throw fail('has more than the limit of 10,000 digits.');
        const converted = readDigits(digits, base).toString(to);
        return word.sign + opening + (upperCase ? converted.toUpperCase() : converted) + word.suffix;
      },
    }));
  },
});

/** A prefix names the base, unless its letter is a digit of the base given: in base 16, `0b11` is a plain number. */
function withBase(numeral: string, from: number): { digits: string; base: number } {
  const named = PREFIXES.get(numeral.slice(0, 2).toLowerCase());
  const hasPrefix = named !== undefined && !areDigits(numeral.charAt(1), from);
  return hasPrefix ? { digits: numeral.slice(2), base: named } : { digits: numeral, base: from };
}
