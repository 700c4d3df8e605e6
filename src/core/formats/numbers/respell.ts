import type { Notation } from './notation';
import { isNegative, type Numeral } from './numeral';
import { inGroups, type Digits } from './writeNumbers';

/** Writes other digits in the manner of a number: with its padding, groups, marks, letter case and all around them. */
export function respell(numeral: Numeral, digits: Digits, { marks }: Notation): string {
  const { sign, currency, prefix, whole, grouping, exponent, suffix } = numeral;
  const isBelowZero = digits.isNegative && /[^0]/.test(digits.whole + digits.fraction);
  const minus = isNegative(numeral) ? sign : '-';
  const plus = isNegative(numeral) ? '' : sign;

  const width = prefix.length > 1 || whole.startsWith('0') ? whole.length : Math.min(whole.length, 1);
  const padded = digits.whole.replace(/^0+/, '').padStart(digits.fraction === '' ? Math.max(width, 1) : width, '0');
  const isUpperCase = /[A-FX]/.test(prefix.slice(1) + whole) && !/[a-f]/.test(whole);
  const newWhole = inGroups(isUpperCase ? padded.toUpperCase() : padded, grouping);
  return (
    (isBelowZero ? minus : plus) +
    currency +
    prefix +
    newWhole +
    fractionOf(numeral, digits.fraction, marks?.point) +
    exponent +
    suffix
  );
}

function fractionOf(
  { point, fraction, fractionGrouping, grouping }: Numeral,
  digits: string,
  usualPoint = '.',
): string {
  if (digits === '') return fraction === '' ? point : '';
  const size = fractionGrouping?.sizes[0];
  const grouped = size ? digits.replace(new RegExp(`\\d{${size}}(?=\\d)`, 'g'), `$&${fractionGrouping.mark}`) : digits;
  return (point || (grouping?.mark === usualPoint ? '.' : usualPoint)) + grouped;
}
