// Reads a text that is known to be a date, and so takes spellings that could not be told from other things in a page:
// `3 5 2024`, `Mar-24`, `03052024`, `18h25`, a year or a month alone.

import { clockFields, clockSeconds, isRealDate, type DateFields } from '../../formats/dates/fields';
import { readDate } from '../../formats/dates/findDates';
import { spellingsOf } from '../../formats/dates/spellings';
import type { DateReading } from '../language';

const MAX_LENGTH = 80;
/** As POSIX has it, and as `readDate` does. */
export const USUAL_READING: DateReading = { order: 'monthFirst', except: [], lastShortYear: 68 };
/** Besides English, a month may be named in these. */
const LANGUAGES = [undefined, 'de', 'fr', 'es', 'it', 'pt', 'nl'];
const HALF = String.raw`\s*(?<half>[ap])\.?(?:m\b\.?|\b)`;
const REST_OF_CLOCK = String.raw`(?<minute>[0-5]\d)(?:[:.m](?<second>[0-5]\d)(?:[.,](?<fraction>\d+))?)?`;
const TIMES = [
  String.raw`(?<!\d)(?<hour>\d\d?)[:h]${REST_OF_CLOCK}(?!\d)(?:${HALF})?(?:\s*(?:z|utc|gmt|[a-z]{1,2}[sd]t)\b)?(?:\s*[-+]\d\d:?\d\d$)?`,
  String.raw`(?<![\d:])(?<hour>\d\d?)(?:[. ]?${REST_OF_CLOCK})?${HALF}`,
  String.raw`(?<=(?:\d{4}.*|\w[-/.]\d\d)[ T_])(?<hour>\d\d?)\.${REST_OF_CLOCK}$`,
  String.raw`(?<=(?:\d{8}|\d[-/.]\d+[-/.]\d+)[ T_-]|^\d{8})(?<hour>\d\d)(?<minute>[0-5]\d)(?<second>[0-5]\d)?z?$`,
].map((source) => new RegExp(source, 'i'));
const BARE_CLOCK = /^(?<hour>\d\d??)(?:[-. ]?(?<minute>[0-5]\d)(?:[-. ]?(?<second>[0-5]\d))?)?$/;
const TOKEN = /'?\d+(?:st|nd|rd|th)?|[a-z\x80-\uffff]+/gi;
const FILLER = /^(?:of|the|at|on|in|de|t|(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|[年月日])$/i;

/** The fields that so many numbers and names may stand for, from the likeliest on. */
const LAYOUTS: Readonly<Record<DateReading['order'], readonly string[]>> = {
  monthFirst: ['mdy', 'dmy', 'ymd', 'ydm', 'md', 'dm', 'my', 'ym', 'y', 'm'],
  dayFirst: ['dmy', 'mdy', 'ymd', 'ydm', 'dm', 'my', 'md', 'ym', 'y', 'm'],
  yearFirst: ['ymd', 'ydm', 'dmy', 'mdy', 'ym', 'my', 'md', 'dm', 'y', 'm'],
  clock: [],
};

export function readLooseDate(text: string, { order, except, lastShortYear }: DateReading): DateFields | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const isExcepted = except.length > 0 && except.includes(markOf(text) ?? '\n');
  const date = readInOrder(text, isExcepted ? (order === 'dayFirst' ? 'monthFirst' : 'dayFirst') : order);
  if (date?.year === undefined || lastShortYear === USUAL_READING.lastShortYear || text.includes(String(date.year)))
    return date;
  const short = date.year % 100;
  return { ...date, year: short + (short <= lastShortYear ? 2000 : 1900) };
}

/** What parts the day and the month of a date in digits that does not open with its year. It may be nothing. */
export function markOf(text: string): string | undefined {
  return /(?<![\d:./-])\d\d?([-./ ])\d\d?\1\d\d/.exec(text)?.[1] ?? (/^\d{6,8}(?!\d)/.test(text) ? '' : undefined);
}

function readInOrder(text: string, order: DateReading['order']): DateFields | undefined {
  // A bare number is a time where it can be nothing else: `0930`, though not `1930`.
  const bare = order === 'clock' || /^0\d[0-5]\d$/.test(text) ? BARE_CLOCK.exec(text) : null;
  if (bare) return timeOf(bare);
  if (/^(?:noon|midday|midnight)$/i.test(text)) return { hour: /night/i.test(text) ? 0 : 12, minute: 0 };
  const found = order === 'yearFirst' ? undefined : readDate(text);
  if (found) return (order === 'monthFirst' && found.monthFirst) || found.fields;
  if (/^1\d{9}(?:\d{3})?$/.test(text)) return clockFields(Number(text.slice(0, 10)));
  const [, year, days] = /^([12]\d{3})-([0-3]\d\d)$/.exec(text) ?? [];
  if (days) return { ...clockFields(clockSeconds({ year: Number(year), day: Number(days) })), hour: undefined };
  const [, quarter, ofYear] = /^Q([1-4])[-/ ]?([12]\d{3})$/.exec(text) ?? [];
  if (quarter) return { year: Number(ofYear), month: 3 * Number(quarter) - 2 };

  const clock = TIMES.reduce<RegExpExecArray | null>((match, regex) => match ?? regex.exec(text), null);
  const time = clock ? timeOf(clock) : {};
  const rest = clock ? `${text.slice(0, clock.index)} ${text.slice(clock.index + clock[0].length)}` : text;
  const tokens = (rest.match(TOKEN) ?? []).filter((token) => !FILLER.test(token));
  if (!time || tokens.length === 0) return clock ? time : undefined;
  if (tokens.length > 3) return undefined;
  for (const layout of LAYOUTS[order]) {
    const date = dateOf(tokens.length === 1 ? parted(tokens[0] ?? '', layout) : tokens, layout);
    if (date) return { ...date, ...time };
  }
  return undefined;
}

function timeOf({ groups = {} }: RegExpExecArray): DateFields | undefined {
  const { hour, minute = 0, second, fraction, half } = groups;
  if (Number(hour) > 24) return undefined;
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour) % 24;
  return { hour: hours, minute: Number(minute), second: second === undefined ? undefined : Number(second), fraction };
}

/** The fields of `03052024`, `3052024` or `240305`. */
function parted(given: string, layout: string): string[] {
  // A spreadsheet drops the zero that such a date opens with.
  const token = /^\d{7}$/.test(given) && !layout.startsWith('y') ? `0${given}` : given;
  const yearLength = token.length - 2 * (layout.length - 1);
  if (!/^\d{6,8}$/.test(token) || (yearLength !== 2 && yearLength !== 4)) return [token];
  let end = 0;
  return Array.from(layout, (field) => token.slice(end, (end += field === 'y' ? yearLength : 2)));
}

function dateOf(tokens: readonly string[], layout: string): DateFields | undefined {
  if (tokens.length !== layout.length) return undefined;
  const [years, months, days] = Array.from('ymd', (field) => tokens[layout.indexOf(field)]);
  if (years !== undefined && !(tokens.length > 1 ? /^(?:'?\d\d|[12]\d{3})$/ : /^[12]\d{3}$/).test(years))
    return undefined;
  if (days !== undefined && !/^\d\d?(?:\D\D)?$/.test(days)) return undefined;
  const month = months === undefined ? undefined : monthOf(months, tokens.length === 3);
  const fields = { year: yearOf(years), month, day: days === undefined ? undefined : parseInt(days) };
  return isRealDate(fields) ? fields : undefined;
}

function monthOf(token: string, isAmongNumbers: boolean): number {
  if (/^\d/.test(token)) return token.length <= 2 ? Number(token) : 0;
  return (isAmongNumbers ? LANGUAGES : [undefined]).reduce(
    (month, language) => month || (spellingsOf(language).monthNamed(token) ?? 0),
    0,
  );
}

function yearOf(token: string | undefined): number | undefined {
  if (token === undefined) return undefined;
  const year = Number(token.replace("'", ''));
  return year >= 100 ? year : year + (year <= USUAL_READING.lastShortYear ? 2000 : 1900);
}
