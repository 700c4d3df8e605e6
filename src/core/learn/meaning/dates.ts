import { clockFields, clockSeconds, type DateFields } from '../../formats/dates';
import type { DateForm, DateReading } from '../language';
import { writeField } from './dateFields';
import { readLooseDate } from './looseDates';

const DAY = 86_400;

const MAX_REMEMBERED = 64;
const lately = new WeakMap<DateReading, Map<string, DateFields | undefined>>();

/** The search tries many forms on the same few texts. */
function readOnce(text: string, reading: DateReading): DateFields | undefined {
  let known = lately.get(reading);
  if (!known || known.size > MAX_REMEMBERED) lately.set(reading, (known = new Map<string, DateFields | undefined>()));
  if (!known.has(text)) known.set(text, readLooseDate(text, reading));
  return known.get(text);
}

export function rewriteDate(text: string, { reading, multiple, shift, reach, fields }: DateForm): string | undefined {
  const read = readOnce(text, reading);
  const start = read && startOf(read, { multiple, shift });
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

/** The date after its rounding and shift; nothing if it lacks the fields for them. */
export function startOf(
  date: DateFields,
  { multiple, shift }: Pick<DateForm, 'multiple' | 'shift'>,
): DateFields | undefined {
  const rounded = toMultiple(date, multiple);
  const isShiftable = shift === 0 || (shift % DAY === 0 ? date.day : date.hour) !== undefined;
  return rounded && isShiftable ? later(rounded, shift) : undefined;
}

function toMultiple(date: DateFields, multiple: DateForm['multiple']): DateFields | undefined {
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
