// The fields that a date can be written in: those of Unicode date patterns, and some that they lack.

import { clockFields, clockSeconds, datePattern, type DateFields, type DatePattern } from '../../formats/dates';
import { weekOf } from '../../formats/dates/fields';
import type { DateField } from '../language';
import { remembered } from '../remembered';
import { ordinalOf } from './numbers';

const own = (needs: readonly ('year' | 'month' | 'day' | 'hour')[], write: DatePattern['write']) => ({
  needs: new Set(needs),
  write,
});

const OWN_FIELDS: Readonly<Record<string, DatePattern>> = {
  '{decade}': own(['year'], ({ year = 0 }) => String(year - (year % 10))),
  '{short decade}': own(['year'], ({ year = 0 }) => `${Math.floor(year / 10) % 10}0`),
  '{end of decade}': own(['year'], ({ year = 0 }) => String(year - (year % 10) + 9)),
  '{century}': own(['year'], ({ year = 0 }) => ordinalOf(Math.ceil(year / 100))),
  '{half}': own(['month'], ({ month = 1 }) => String(Math.ceil(month / 6))),
  '{nth quarter}': own(['month'], ({ month = 1 }) => ordinalOf(Math.ceil(month / 3))),
  '{week of month}': own(['day'], ({ day = 1 }) => String(Math.ceil(day / 7))),
  '{week year}': own(['year', 'month', 'day'], (date) => String(weekOf(date).year)),
  '{last day}': own(['year', 'month'], ({ year, month = 1 }) =>
    String(clockFields(clockSeconds({ year, month: month + 1, day: 0 })).day),
  ),
  '{Mo}': own(['year', 'month', 'day'], (date) => patternOf('EEE').write(date).slice(0, 2)),
  '{A.M.}': own(['hour'], ({ hour = 0 }) => (hour < 12 ? 'A.M.' : 'P.M.')),
  '{A}': own(['hour'], ({ hour = 0 }) => (hour < 12 ? 'A' : 'P')),
  '{minutes}': own(['hour'], ({ hour = 0, minute = 0 }) => String(60 * hour + minute)),
};

const patternOf = remembered((code: string): DatePattern => OWN_FIELDS[code] ?? datePattern(code));

/** Nothing if the date lacks what the field needs. */
export function writeField(
  date: DateFields,
  { code, recased }: Pick<DateField, 'code' | 'recased'>,
): string | undefined {
  const { needs, write } = patternOf(code);
  for (const need of needs) if (date[need] === undefined) return undefined;
  const text = write(date);
  if (!recased) return text;
  return recased === 'upper' ? text.toUpperCase() : text.toLowerCase();
}
