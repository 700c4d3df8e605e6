/** A date, a time or both, as a calendar and a clock show them. What was not written is left out. */
export interface DateFields {
  readonly year?: number | undefined;
  /** From 1. */
  readonly month?: number | undefined;
  readonly day?: number | undefined;
  /** From 0 to 23. */
  readonly hour?: number | undefined;
  readonly minute?: number | undefined;
  readonly second?: number | undefined;
  /** The digits after the second's point, however many. */
  readonly fraction?: string | undefined;
  /** Seconds ahead of UTC. */
  readonly offset?: number | undefined;
  /** The zone's name, if it has one. A name that several zones share, such as IST, comes without an offset. */
  readonly zone?: string | undefined;
}

export const DAY_SECONDS = 86_400;

/** The calendar repeats after 400 years, which gets round `Date.UTC` taking years below 100 for the 1900s. */
const CYCLE = { years: 400, seconds: 146_097 * DAY_SECONDS };

export function isRealDate({ year = 2000, month = 1, day = 1 }: DateFields): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || clockSeconds({ year, month, day }) < clockSeconds({ year, month: month + 1 });
}

/** Seconds since 1970 on the fields' own clock, whatever its offset. A field past its range carries over. */
export function clockSeconds(fields: DateFields): number {
  const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = fields;
  return Date.UTC(year + CYCLE.years, month - 1, day, hour, minute, second) / 1000 - CYCLE.seconds;
}

/** The opposite of `clockSeconds`. */
export function clockFields(seconds: number): DateFields {
  const date = new Date(seconds * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf({ year, month, day }: DateFields): number {
  const days = clockSeconds({ year, month, day }) / DAY_SECONDS;
  return (((days % 7) + 10) % 7) + 1;
}

export function dayOfYear({ year, month, day }: DateFields): number {
  return (clockSeconds({ year, month, day }) - clockSeconds({ year })) / DAY_SECONDS + 1;
}

/** An ISO week belongs to the year that holds its Thursday. */
export function weekOf(fields: DateFields): { year: number; week: number } {
  const { year, month, day = 1 } = fields;
  const thursday = clockFields(clockSeconds({ year, month, day: day + 4 - weekdayOf(fields) }));
  return { year: thursday.year ?? 0, week: Math.ceil(dayOfYear(thursday) / 7) };
}
