import { readDecimal, unitsAt, type Decimal } from '../../formats/numbers/decimal';
import { addToDigits, PREFIXES } from '../../formats/numbers/digits';
import { findNumbers, numberAtCaret, rewriteNumbers, splitSign } from '../../formats/numbers/findNumbers';
import { defineTransform, type StepContext } from '../../run/transform';
import { quote } from '../../text/wording';

const NUMBER = numberAtCaret(findNumbers);

/** Arithmetic on a fraction is slower than linear, so its length has a limit. */
const TOO_MANY_PLACES = /\.\d{1001}/;

export const increment = defineTransform({
  id: 'increment',
  title: 'Increment Numbers',
  summary: 'Adds to the number at each caret, or to every selected number.',
  details:
    'Zero padding, decimal places and `0x`, `0b` or `0o` are kept, and whole numbers of any length are exact. ' +
    'A hyphen straight after a name or number is no minus sign, ' +
    'and each part of `1.2.3` or `1,000` is a number of its own.',
  keywords: ['add', 'plus', 'increase', 'bump', 'count up'],
  options: { by: { type: 'number', default: 1, description: 'The amount to add.' } },
  examples: [
    { input: 'photo-009.jpg', output: 'photo-010.jpg' },
    { input: 'margin: -1.50em', options: { by: 0.25 }, output: 'margin: -1.25em' },
  ],
  caret: NUMBER,
  prepare: ({ by }, context) => addToEach(by, context),
});

export const decrement = defineTransform({
  id: 'decrement',
  title: 'Decrement Numbers',
  summary: 'Subtracts from the number at each caret, or from every selected number.',
  details: 'Numbers are read as for `increment`.',
  keywords: ['subtract', 'minus', 'decrease', 'count down'],
  options: { by: { type: 'number', default: 1, description: 'The amount to subtract.' } },
  examples: [{ input: '0, 010, 0x10', output: '-1, 009, 0x0f' }],
  caret: NUMBER,
  prepare: ({ by }, context) => addToEach(-by, context),
});

function addToEach(by: number, context: StepContext): (text: string) => string {
  const amount = readDecimal(String(by));
  const opposite = readDecimal(String(-by));
  return rewriteNumbers(findNumbers, context, (number, fail) => {
    const [sign, unsigned] = splitSign(number);
    const isNegative = sign !== '' && sign !== '+';
    const base = PREFIXES.get(unsigned.slice(0, 2).toLowerCase());
    if (base && amount.places > 0) throw fail(`Only a whole amount can be added to ${quote(number)}.`);
    if (TOO_MANY_PLACES.test(number)) throw fail(`${quote(number)} has more than the limit of 1,000 decimal places.`);
    if (by === 0) return number;

    const change = isNegative ? opposite : amount;
    const [flipped, sum] = splitSign(base ? addInBase(unsigned, base, change.units) : addDecimal(unsigned, change));
    const isZero = /^(?:0[box])?[0.]+$/i.test(sum);
    if (isNegative) return flipped || isZero ? sum : sign + sum;
    return (flipped || sign) + sum;
  });
}

function addInBase(number: string, base: number, amount: bigint): string {
  const digits = number.slice(2);
  const [sign, sum] = splitSign(addToDigits(digits, base, amount));
  const cased = /[A-FX]/.test(number.slice(1)) && !/[a-f]/.test(digits) ? sum.toUpperCase() : sum;
  return sign + number.slice(0, 2) + cased.padStart(digits.length, '0');
}

function addDecimal(number: string, amount: Decimal): string {
  const [whole = '', fraction = ''] = number.split('.');
  const places = Math.max(fraction.length, amount.places);
  const [sign, sum] = splitSign(addToDigits(whole + fraction.padEnd(places, '0'), 10, unitsAt(amount, places)));
  const width = whole.startsWith('0') ? whole.length : Math.min(whole.length, 1);
  const digits = sum.padStart(width + places, '0');
  return sign + (places > 0 ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}
