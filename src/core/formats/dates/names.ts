export type NameWidth = 'short' | 'long' | 'narrow';

/** `monthInDate` is the form beside a day, which differs in Slavic languages. Weekdays start on Monday. */
export type NameKind = 'month' | 'monthInDate' | 'weekday' | 'dayPeriod';

const MONTHS = 'January February March April May June July August September October November December';
const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday';
const ENGLISH_LENGTHS = { long: Infinity, short: 3, narrow: 1 };

const known = new Map<string, readonly string[]>();

/** A locale's names, in order; English ones for no locale. */
export function namesOf(kind: NameKind, width: NameWidth, locale: string | undefined): readonly string[] {
  const key = `${kind} ${width} ${locale}`;
  let names = known.get(key);
  if (!names) known.set(key, (names = locale === undefined ? englishNames(kind, width) : askIntl(kind, width, locale)));
  return names;
}

function englishNames(kind: NameKind, width: NameWidth): string[] {
  if (kind === 'dayPeriod') return ['AM', 'PM'];
  return (kind === 'weekday' ? WEEKDAYS : MONTHS).split(' ').map((name) => name.slice(0, ENGLISH_LENGTHS[width]));
}

function askIntl(kind: NameKind, width: NameWidth, locale: string): string[] {
  const formatOf = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat([locale, 'en'], {
      ...options,
      timeZone: 'UTC',
      calendar: 'gregory',
      numberingSystem: 'latn',
    });
  const partOf = (format: Intl.DateTimeFormat, type: string, time: number) =>
    format.formatToParts(time).find((part) => part.type === type)?.value ?? '';

  if (kind === 'dayPeriod') {
    const format = formatOf({ hour: 'numeric', hour12: true });
    return [9, 21].map((hour) => partOf(format, 'dayPeriod', Date.UTC(2024, 0, 1, hour)));
  }
  if (kind === 'weekday') {
    const format = formatOf({ weekday: width });
    // 2024 opened on a Monday.
    return Array.from({ length: 7 }, (_, day) => format.format(Date.UTC(2024, 0, 1 + day)));
  }
  const format = formatOf(kind === 'month' ? { month: width } : { month: width, day: 'numeric' });
  return Array.from({ length: 12 }, (_, month) => {
    if (kind === 'month') return format.format(Date.UTC(2024, month));
    const name = partOf(format, 'month', Date.UTC(2024, month));
    return /^\d*$/.test(name) ? (namesOf('month', width, locale)[month] ?? '') : name;
  });
}
