import type { Span } from '../../text/matching';
import { isRealDate, type DateFields } from './fields';
import { spellingsOf, type Spellings } from './spellings';
import { execAt, timeAt, zoneAt } from './times';

export type DateOrder = 'dayFirst' | 'monthFirst';

export interface FoundDate extends Span {
  /** If it can be read in two ways, with the day first. */
  readonly fields: DateFields;
  /** The other reading of a date such as `03/04/2025`. */
  readonly monthFirst?: DateFields | undefined;
  /** The order of a numeric date that can be read in only one way, such as `25/04/2025`. */
  readonly shows?: DateOrder | undefined;
  /** It may well be something else: the version `10.11.12`, or the verb in `may 5`. */
  readonly isDoubtful?: boolean;
}

const BEFORE_TIME = /[T_:]|,? {1,2}(?:at |um |à |- |@ )?/y;
/** As `date` and Git write it, after the time. */
const LATE_YEAR = / ([12]\d{3})(?![\w.:-])/y;
/** Two-digit years up to this one are in the 2000s, as POSIX has it. */
const LAST_SHORT_YEAR = 68;

/**
 * Every date and every time of a text, from left to right. A date takes in its weekday and its time. It may lack its
 * year (`Mar 5`) or its day (`March 2024`).
 */
export function* findDates(text: string, locale?: string): Iterable<FoundDate> {
  const spellings = spellingsOf(locale);
  for (let from = 0; ;) {
    const opening = execAt(spellings.opening, text, from);
    if (!opening) return;
    const found = dateAt(text, opening.index, spellings);
    from = found?.end ?? opening.index + opening[0].length;
    if (found) yield found;
  }
}

/** The date or time that a text is, if it is one and nothing more. Alone, `20240305` is one too. */
export function readDate(text: string, locale?: string): FoundDate | undefined {
  const spelled = text.replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, '$1-$2-$3');
  const found = dateAt(spelled, 0, spellingsOf(locale));
  return found?.end === spelled.length ? { ...found, end: text.length } : undefined;
}

/** A date's fields; nothing if it can be read in two ways and no order is given. */
export function fieldsIn({ fields, monthFirst }: FoundDate, order: DateOrder | undefined): DateFields | undefined {
  return !monthFirst || order === 'dayFirst' ? fields : order && monthFirst;
}

function dateAt(text: string, start: number, spellings: Spellings): FoundDate | undefined {
  const afterWeekday = /\d/.test(text.charAt(start)) ? undefined : execAt(spellings.weekday, text, start)?.[0].length;
  // In Spanish, `mar` is a weekday and a month.
  const day = (afterWeekday && dayAt(text, start + afterWeekday, spellings)) || dayAt(text, start, spellings);
  if (day) {
    const date = withTime(text, { ...day, start });
    // A `T` binds a time to its date, so with a bad time there is no date.
    return /^T\d/.test(text.slice(date.end, date.end + 2)) ? undefined : date;
  }
  const time = /[\w:.]/.test(text.charAt(start - 1)) ? undefined : timeAt(text, start);
  return time && { start, end: time.end, fields: time.fields };
}

function dayAt(text: string, start: number, spellings: Spellings): FoundDate | undefined {
  for (const spelling of /\d/.test(text.charAt(start)) ? spellings.fromDigit : spellings.fromName) {
    const found = execAt(spelling, text, start);
    if (!found?.groups) continue;
    const { year: years, month: months, name, day: days, first, second, mark } = found.groups;
    const end = start + found[0].length;
    const year = years === undefined ? undefined : fullYear(years);
    if (first !== undefined) {
      const isDoubtful = years?.length === 2 && mark !== '/';
      const readings = inEitherOrder(year, Number(first), Number(second));
      return readings && { start, end, ...readings, isDoubtful };
    }
    const month = name === undefined ? Number(months) : (spellings.monthNamed(name) ?? 0);
    const fields = { year, month, day: days === undefined ? undefined : Number(days) };
    const isDoubtful = (years === undefined || days === undefined) && /^(?:may|march|mar|dec|oct)$/.test(name ?? '');
    return isRealDate(fields) ? { start, end, fields, isDoubtful } : undefined;
  }
  return undefined;
}

function inEitherOrder(
  year: number | undefined,
  first: number,
  second: number,
): Omit<FoundDate, keyof Span> | undefined {
  const dayFirst = { year, month: second, day: first };
  const monthFirst = { year, month: first, day: second };
  if (!isRealDate(dayFirst)) return isRealDate(monthFirst) ? { fields: monthFirst, shows: 'monthFirst' } : undefined;
  if (!isRealDate(monthFirst)) return { fields: dayFirst, shows: 'dayFirst' };
  return { fields: dayFirst, monthFirst: first === second ? undefined : monthFirst };
}

function withTime(text: string, date: FoundDate): FoundDate {
  const gap = date.fields.day === undefined ? undefined : execAt(BEFORE_TIME, text, date.end)?.[0];
  const time = gap === undefined ? undefined : timeAt(text, date.end + gap.length);
  if (!time) return date;
  const lateYear = date.fields.year === undefined ? execAt(LATE_YEAR, text, time.end) : null;
  const yearEnd = time.end + (lateYear?.[0].length ?? 0);
  const lateZone = lateYear ? zoneAt(text, yearEnd) : undefined;
  const { hour, minute, second, fraction } = time.fields;
  const { offset, zone } = (lateZone ?? time).fields;
  const timed = ({ year, month, day }: DateFields) => {
    return { year: lateYear ? Number(lateYear[1]) : year, month, day, hour, minute, second, fraction, offset, zone };
  };
  const { start, fields, monthFirst, shows } = date;
  return {
    start,
    end: lateZone?.end ?? yearEnd,
    fields: timed(fields),
    monthFirst: monthFirst && timed(monthFirst),
    shows,
  };
}

function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year <= LAST_SHORT_YEAR ? 2000 : 1900);
}
