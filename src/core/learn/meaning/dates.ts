import { clockFields, clockSeconds, datePattern, type DateFields } from '../../formats/dates';
import type { DateField, DateForm } from '../language';
import { remembered } from '../remembered';
import { readLooseDate } from './looseDates';

const DAY = 86_400;
const patternOf = remembered((code: string) => datePattern(code));

export function rewriteDate(text: string, { reading, multiple, reach, fields }: DateForm): string | undefined {
  const read = readLooseDate(text, reading);
  const start = read && toMultiple(read, multiple);
  if (!start) return undefined;
  const end = later(start, reach);
  let result = '';
  for (const field of fields) {
    const written = writeField(field.isOfEnd ? end : start, field);
    if (written === undefined) return undefined;
    result += field.before + written;
  }
  return result;
}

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

export function toMultiple(date: DateFields, multiple: DateForm['multiple']): DateFields | undefined {
  if (!multiple) return date;
  const { size, origin, rounding } = multiple;
  if ((size < DAY ? date.hour : date.day) === undefined) return undefined;
  const seconds = clockSeconds(date);
  const round = { nearest: Math.round, down: Math.floor, up: Math.ceil }[rounding];
  return later({ ...date, fraction: undefined }, round((seconds - origin) / size) * size + origin - seconds);
}

/** What the date lacked, it still lacks. */
export function later(date: DateFields, seconds: number): DateFields {
  if (seconds === 0) return date;
  const { year, month, day, hour, minute, second } = clockFields(clockSeconds(date) + seconds);
  const moved = { ...date, year: date.year && year, month: date.month && month, day: date.day && day };
  return date.hour === undefined ? moved : { ...moved, hour, minute, second };
}
