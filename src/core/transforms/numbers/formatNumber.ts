import { COMMA_MARKS, marksOf, POINT_MARKS, readNumbers, roundDecimal, type Marks } from '../../formats/numbers';
import { groupMarkOf } from '../../formats/numbers/literals';
import { isWholeOnly } from '../../formats/numbers/numeral';
import { respell } from '../../formats/numbers/respell';
import { findAmounts } from '../../formats/numbers/values';
import { digitsOf } from '../../formats/numbers/writeNumbers';
import type { Arguments, Glimpse } from '../../run/options';
import { defineTransform } from '../../run/transform';
import { numberCaret } from './carets';
import { exactValue, rewriteValues } from './rewriteValues';

export const formatNumber = defineTransform({
  id: 'formatNumber',
  title: 'Format Numbers',
  summary: 'Rounds the number at each caret, or every selected number, and groups its digits.',
  details:
    'Rounding is exact, and halves go away from zero. `locale` gives the marks; in code they are those of the ' +
    'language, as in `1_000`. Dates, times, versions and the digits of names stay.',
  keywords: [
    'round',
    'round numbers',
    'decimal places',
    'decimals',
    'fixed',
    'precision',
    'toFixed',
    'two decimals',
    'currency',
    'number_format',
  ],
  options: {
    decimals: {
      type: 'integer',
      min: 0,
      max: 100,
      description: 'Round or pad to so many decimal places; by default they stay.',
      askIf: (_glimpse: Glimpse, given: Arguments) => given.groups === undefined,
    },
    groups: {
      type: 'boolean',
      auto: true,
      description: 'Part the thousands, or with false join them; by default they stay.',
    },
  },
  presets: [
    {
      id: 'groupDigits',
      title: 'Add Thousands Separators',
      options: { groups: true },
      keywords: ['add commas to numbers', 'group digits'],
    },
  ],
  examples: [
    { input: '1234567.005\n8', options: { decimals: 2, groups: true }, output: '1,234,567.01\n8.00' },
    { input: '1234.5', options: { groups: true, locale: 'de' }, output: '1.234,5' },
  ],
  caret: numberCaret(readNumbers),
  prepare: ({ decimals, groups }, context) =>
    rewriteValues(context, {
      noun: 'number',
      onlyLiterals: true,
      find: (text, { notation }) => findAmounts(text, notation),
      rewrite(numeral, { written, stretch, site, fail }) {
        const isInCode = stretch.isLiteral === true;
        if (numeral.base !== 10 || (isInCode && numeral.exponent && decimals === undefined)) return written;
        const value = exactValue(numeral, fail);
        const digits = digitsOf(decimals === undefined || isWholeOnly(numeral) ? value : roundDecimal(value, decimals));

        // Without a locale, a number that has a decimal comma keeps it.
        const ownMarks = context.locale === undefined && numeral.point === ',' ? COMMA_MARKS : stretch.notation.marks;
        const marks = isInCode ? marksInCode(site.reading().language) : (ownMarks ?? marksOf(context.locale));
        if (groups && !marks.grouping) context.note('This language has no mark for groups of digits.');
        const keepsGroups = context.locale === undefined || isInCode || !numeral.grouping;
        const grouping = groups === false ? undefined : groups || !keepsGroups ? marks.grouping : numeral.grouping;
        const point = digits.fraction === '' ? numeral.point : marks.point;
        const whole = numeral.exponent || numeral.whole === '' ? '0' : numeral.whole;
        return respell({ ...numeral, whole, point, grouping, exponent: '' }, digits, stretch.notation);
      },
    }),
});

function marksInCode(language: string | undefined): Partial<Marks> & Pick<Marks, 'point'> {
  const mark = groupMarkOf(language);
  return mark === undefined ? { point: '.' } : { point: '.', grouping: { ...POINT_MARKS.grouping, mark } };
}
