import {
  addDecimals,
  readDecimal,
  scaleDecimal,
  unitsAt,
  type Decimal,
  type Notation,
  type Numeral,
} from '../../formats/numbers';
import type { Compound } from '../../formats/numbers/compounds';
import { addToDigits } from '../../formats/numbers/digits';
import { isNegative, isWholeOnly, powerOf } from '../../formats/numbers/numeral';
import { respell } from '../../formats/numbers/respell';
import { findCountables } from '../../formats/numbers/values';
import { digitsOf, partDigits, withoutFinalZeros } from '../../formats/numbers/writeNumbers';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import { countableAt, numberCaret } from './carets';
import { exactValue, rewriteValues, type Occurrence } from './rewriteValues';

const NUMBER = numberCaret(countableAt);

/** Arithmetic on a fraction is slower than linear, so its length has a limit. */
const MAX_PLACES = 1000;

export const increment = defineTransform({
  id: 'increment',
  title: 'Increment Numbers',
  summary: 'Adds to the number at each caret, or to every selected number.',
  details:
    'Padding, decimal places, groups (`10_000`, `$1,000.00`), prefixes and suffixes (`0xFFUL`) are kept, and whole ' +
    'numbers of any length are exact. An ISO date steps by days, a time by its last field, and an IP address as one ' +
    'number; each part of `1.2.3` is a number of its own. A hyphen straight after a name or number is no minus sign. ' +
    'In a stretch of code only number literals change.',
  keywords: [
    'add one',
    'add to numbers',
    'plus',
    'plus one',
    'count up',
    'offset',
    'next number',
    'add constant',
    'shift numbers',
    'one higher',
    'go up by one',
  ],
  options: { by: { type: 'number', default: 1, description: 'The amount to add.' } },
  examples: [
    { input: 'photo-009.jpg', output: 'photo-010.jpg' },
    { input: 'margin: -1.50em', options: { by: 0.25 }, output: 'margin: -1.25em' },
    { input: '$1,999.00 due 2024-01-31', output: '$2,000.00 due 2024-02-01' },
  ],
  caret: NUMBER,
  prepare: ({ by }, context) => addToEach(by, context),
});

export const decrement = defineTransform({
  id: 'decrement',
  title: 'Decrement Numbers',
  summary: 'Subtracts from the number at each caret, or from every selected number.',
  details: 'Numbers are read as for `increment`.',
  keywords: [
    'subtract',
    'subtract one',
    'subtract from numbers',
    'minus',
    'count down',
    'previous number',
    'one lower',
    'lower numbers',
    'reduce numbers',
    'go down by one',
  ],
  options: { by: { type: 'number', default: 1, description: 'The amount to subtract.' } },
  examples: [{ input: '0, 010, 0x10', output: '-1, 009, 0x0f' }],
  caret: NUMBER,
  prepare: ({ by }, context) => addToEach(-by, context),
});

function addToEach(by: number, context: StepContext): Rewrite {
  const amount = readDecimal(String(by));
  return rewriteValues(context, {
    noun: 'number',
    onlyLiterals: true,
    find: (text, { notation }) => findCountables(text, notation),
    rewrite(found, occurrence) {
      if (by === 0) return occurrence.written;
      return 'noun' in found ? countOn(found, by, occurrence) : add(found, amount, occurrence);
    },
  });
}

function countOn({ noun, after }: Compound, by: number, { fail }: Occurrence): string {
  if (!Number.isInteger(by)) throw fail('takes only a whole amount.');
  const next = after(by);
  if (next === undefined) throw fail(`would be no ${noun} after a step of ${by}.`);
  return next;
}

function add(numeral: Numeral, amount: Decimal, { stretch: { notation }, fail }: Occurrence): string {
  const { base, whole, fraction, exponent } = numeral;
  if (amount.places > 0 && isWholeOnly(numeral)) throw fail('takes only a whole amount.');
  if (fraction.length > MAX_PLACES) throw fail('has more than the limit of 1,000 decimal places.');
  if (exponent) return addWithExponent(numeral, addDecimals(exactValue(numeral, fail), amount), notation);

  const places = Math.max(fraction.length, amount.places);
  const change = unitsAt(amount, places);
  const sum = addToDigits(whole + fraction.padEnd(places, '0'), base, isNegative(numeral) ? -change : change);
  const hasCrossedZero = sum.startsWith('-');
  return respell(
    numeral,
    partDigits(sum.slice(Number(hasCrossedZero)), places, hasCrossedZero !== isNegative(numeral)),
    notation,
  );
}

/** `1e3` becomes `1.001e3`, but `1e-3` becomes `1.001`. Either is still a floating-point number. */
function addWithExponent(numeral: Numeral, sum: Decimal, notation: Notation): string {
  const power = powerOf(numeral);
  if (power < 0) return respell({ ...numeral, exponent: '' }, digitsOf(sum), notation);
  const digits = digitsOf(scaleDecimal(sum, -power));
  return respell(
    numeral,
    { ...digits, fraction: withoutFinalZeros(digits.fraction).padEnd(numeral.fraction.length, '0') },
    notation,
  );
}
