import { explained } from '../../error';
import { readDecimal, readNumbers, type Numeral } from '../../formats/numbers';
import { isWholeOnly } from '../../formats/numbers/numeral';
import { respell } from '../../formats/numbers/respell';
import { findAmounts } from '../../formats/numbers/values';
import { digitsOf } from '../../formats/numbers/writeNumbers';
import { checkEffort } from '../../limits';
import { defineTransform } from '../../run/transform';
import { quote } from '../../text/wording';
import { realOf, writeReal } from './arithmetic';
import { numberCaret } from './carets';
import { Expression } from './expression';
import { createVocabulary, isFailure, type Value } from './operations';
import { rewriteValues, type Occurrence } from './rewriteValues';

export const calculate = defineTransform({
  id: 'calculate',
  title: 'Apply a Formula to Numbers',
  summary: 'Replaces the number at each caret, or every selected number, with the value of an expression.',
  details:
    'Expressions are those of `evaluate`, with `x` for the number; `* 2` is short for `x * 2`. Units, groups, ' +
    'padding and the base are kept. Dates, times, versions and the digits of names stay.',
  keywords: [
    'multiply numbers',
    'divide numbers',
    'scale numbers',
    'apply formula to numbers',
    'math on numbers',
    'double values',
    'percent',
    'px to rem',
    'each value times',
    'convert units',
    'factor',
  ],
  options: {
    expression: {
      type: 'text',
      required: true,
      nonEmpty: true,
      description: 'What each number becomes, with x for the number, such as x * 1.5.',
    },
  },
  examples: [
    { input: 'width: 10px; gap: 3px', options: { expression: 'x * 1.5' }, output: 'width: 15px; gap: 4.5px' },
    { input: '$1,250.00', options: { expression: 'round(x * 1.19, 2)' }, output: '$1,487.50' },
  ],
  caret: numberCaret(readNumbers),
  prepare({ expression: given }, context) {
    const expression = /^\s*[*/+^]/.test(given) ? `x${given}` : given;
    const usual = createVocabulary(false);
    const constants = new Map(usual.constants);
    const vocabulary = { ...usual, constants };
    let effort = 0;
    const valueFor = (x: Value) => {
      checkEffort((effort += expression.length));
      constants.set('x', x);
      return new Expression(expression, vocabulary).value();
    };
    explained(`The expression ${quote(expression)}`, () => valueFor(1));

    return rewriteValues(context, {
      noun: 'number',
      onlyLiterals: true,
      find: (text, { notation }) => findAmounts(text, notation),
      rewrite(numeral, occurrence) {
        const value = valueFor(realOf(numeral));
        if (isFailure(value)) throw occurrence.fail(`has no result. ${value.reason}`);
        return typeof value === 'boolean' ? String(value) : inPlaceOf(numeral, writeReal(value), occurrence);
      },
    });
  },
});

function inPlaceOf(numeral: Numeral, result: string, { stretch: { notation }, fail }: Occurrence): string {
  const [mantissa = '', exponent = ''] = numeral.base === 10 ? result.split(/(?=e)/) : [result];
  const value = readDecimal(mantissa);
  if (value.places > 0 && isWholeOnly(numeral)) throw fail(`must stay whole, and would be ${result}. Use round().`);
  const digits = digitsOf(value, numeral.base);
  // Money keeps its cents, and a program's floating-point number its type.
  const isFloat = notation.isCode === true && numeral.fraction + numeral.exponent !== '' && exponent === '';
  const places = numeral.isMoney ? numeral.fraction.length : Number(isFloat);
  return respell({ ...numeral, exponent }, { ...digits, fraction: digits.fraction.padEnd(places, '0') }, notation);
}
