import { errorAt } from '../../error';
import {
  addDecimals,
  compareDecimals,
  divideRounding,
  marksOf,
  unitsAt,
  writeDecimal,
  type Decimal,
} from '../../formats/numbers';
import { columnNumbers } from '../../formats/numbers/columns';
import { numberStretches } from '../../formats/numbers/stretches';
import { findAmounts, isInName } from '../../formats/numbers/values';
import { listColumns } from '../../formats/tables/columns';
import type { Glimpse } from '../../run/options';
import type { Site } from '../../run/sites';
import { defineTransform } from '../../run/transform';
import { groupDigits } from '../../text/wording';
import { isEachLine } from '../signs/lines';
import { exactValue } from './rewriteValues';

/** A mean that never ends is given to so many more places than the numbers have. */
const MEAN_PLACES = 6;
const ITEM_NUMBER = /(?<=^ {0,12})\d{1,3}[.)] +\S/my;

export const summarizeNumbers = defineTransform({
  id: 'summarizeNumbers',
  title: 'Summarize Numbers',
  summary: 'Reports the count, sum, mean, median, least and greatest of the numbers in all selections together.',
  details:
    "The sum is exact. Dates, times, versions, the digits of names and the numbers of a list's items are left out.",
  keywords: [
    'sum',
    'sum numbers',
    'sum column',
    'average',
    'mean',
    'median',
    'minimum',
    'maximum',
    'min',
    'max',
    'number statistics',
    'stats of numbers',
    'highest and lowest',
  ],
  suits: (glimpse) => isEachLine(glimpse, /^-?\d{1,9}(?:\.\d+)?$/, 3) && 'likely',
  options: {
    field: {
      type: 'integer',
      byName: true,
      description: "Take only this column of a table, by its position or its header's name.",
      propose: ({ text, language }: Glimpse) => listColumns(text, { language }),
    },
  },
  examples: [
    {
      input: 'item,price\ntea,2.50\nrice,4\nsalt,1',
      options: { field: 'price' },
      output: 'Count: 3\nSum: 7.5\nMean: 2.5\nMedian: 2.5\nLeast: 1\nGreatest: 4',
    },
  ],
  report: true,
  prepare({ field }, { locale, note }) {
    const [free, inNames]: [Decimal[], Decimal[]] = [[], []];
    const collect = (text: string, site: Site) => {
      for (const { start, end, notation } of numberStretches(text, site.reading(), locale)) {
        const part = text.slice(start, end);
        for (const numeral of findAmounts(part, notation)) {
          const value = exactValue(numeral, (reason) => errorAt(text, start + numeral.start, `This number ${reason}`));
          (isInName(part, numeral) || numbersAnItem(part, numeral.start) ? inNames : free).push(value);
        }
      }
    };
    let isTold = false;
    return {
      survey(text, site) {
        if (field === undefined) collect(text, site);
        else for (const value of columnNumbers(text, field, site.reading(), locale, note)) free.push(value);
      },
      rewrite() {
        if (isTold) return '';
        isTold = true;
        return summaryOf(free.length > 0 ? free : inNames, marksOf(locale).point);
      },
    };
  },
});

function numbersAnItem(text: string, start: number): boolean {
  ITEM_NUMBER.lastIndex = start;
  return ITEM_NUMBER.test(text);
}

function summaryOf(values: Decimal[], point: string): string {
  const { length } = values.sort(compareDecimals);
  const [least, lower, upper, greatest] = [0, (length - 1) >> 1, length >> 1, length - 1].map((at) => values[at]);
  if (!least || !lower || !upper || !greatest) return 'No number found.';
  const sum = values.reduce(addDecimals);
  const figures = {
    Sum: sum,
    Mean: divided(sum, length),
    Median: divided(addDecimals(lower, upper), 2),
    Least: least,
    Greatest: greatest,
  };
  const lines = Object.entries(figures).map(([name, value]) => `${name}: ${writeDecimal(value, { point })}`);
  return [`Count: ${groupDigits(length)}`, ...lines].join('\n');
}

function divided(value: Decimal, by: number): Decimal {
  const places = value.places + MEAN_PLACES;
  return { units: divideRounding(unitsAt(value, places), BigInt(by)), places };
}
