// The roundings, shifts and slots that could lead from a date to what an output shows.

import { clockSeconds, type DateFields } from '../../../formats/dates';
import type { DateForm } from '../../language';
import { later, startOf } from '../../meaning/dates';
import { readLooseDate, USUAL_READING } from '../../meaning/looseDates';
import { findMatches } from '../../meaning/patterns';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const SECONDS = [5, 10, 15, 20, 30, MINUTE];
const SIZES = [
  ...[5, 10, 15, 20, 30].map((each) => each * MINUTE),
  ...[1, 2, 3, 4, 6, 8, 12].map((each) => each * HOUR),
];
const MAX_SHIFT = 366 * DAY;

export type Timing = Pick<DateForm, 'multiple' | 'shift' | 'reach'>;

/** The date as it is comes first. */
export function timingsFor(date: DateFields, output: string): Timing[] {
  const numbers = output.match(/\d+/g) ?? [];
  const written = new Set(numbers.flatMap((each) => [each, each.slice(0, -2), each.slice(-2)]).map(Number));
  const shows = (time: DateFields | undefined, size: number) => {
    if (!time || size >= DAY) return time && written.has(time.day ?? 0);
    const { hour = 0, minute = 0, second = 0 } = time;
    if (size < MINUTE) return written.has(second);
    return size < HOUR || minute > 0
      ? written.has(minute) || (minute === 0 && written.has(hour))
      : [hour, hour % 12, hour % 12 || 12, hour || 24].some((each) => written.has(each));
  };
  const rounded = [...roundings(date, numbers.length > 1)].filter((timing) => {
    const [start, size] = [startOf(date, timing), timing.multiple?.size ?? DAY];
    return shows(start, size) && shows(start && later(start, timing.reach), size);
  });
  return [{ shift: 0, reach: 0 }, ...rounded, ...shifts(date, output)];
}

function* roundings(date: DateFields, triesSlots: boolean): Iterable<Timing> {
  const down = (size: number, origin: number, reach: number): Timing => ({
    multiple: { size, origin, rounding: 'down' },
    shift: 0,
    reach,
  });
  for (const size of date.hour === undefined ? [] : [...(date.second === undefined ? [] : SECONDS), ...SIZES]) {
    for (const rounding of ['down', 'nearest', 'up'] as const)
      yield { multiple: { size, origin: 0, rounding }, shift: 0, reach: 0 };
    for (const origin of triesSlots ? originsFor(size) : [])
      yield* [down(size, origin, size), down(size, origin, size - 1)];
  }
  if (date.year === undefined || date.day === undefined) return;
  // 1970 opened on a Thursday, so these are the weeks from Monday and from Sunday.
  for (const origin of [4 * DAY, 3 * DAY]) yield* [down(7 * DAY, origin, 0), down(7 * DAY, origin, 6 * DAY)];
}

function originsFor(size: number): number[] {
  if (size === HOUR || size === HOUR / 2) return [0, size / 2];
  return Array.from({ length: size <= 6 * HOUR ? Math.ceil(size / HOUR) : 1 }, (_, hours) => hours * HOUR);
}

/** Whole days or hours to the date that the output has, and windows around a rounded time. */
function* shifts(date: DateFields, output: string): Iterable<Timing> {
  const found = (kind: 'date' | 'time') =>
    findMatches(output, { kind }).flatMap(
      ({ start, end }) => readLooseDate(output.slice(start, end), USUAL_READING) ?? [],
    );
  const [[day], [time, end]] = [found('date'), found('time')];
  if (day?.day !== undefined && date.day !== undefined) {
    const shift =
      clockSeconds({ ...date, year: day.year ?? date.year, month: day.month, day: day.day }) - clockSeconds(date);
    if (shift !== 0 && Math.abs(shift) <= MAX_SHIFT) yield { shift, reach: 0 };
  }
  if (!time || date.hour === undefined) return;
  const reach = end ? (between(time, end) + DAY) % DAY : 0;
  const shift = between(date, time);
  if (shift !== 0 && shift % (HOUR / 2) === 0 && (reach === 0 || -2 * shift === reach)) yield { shift, reach };
  for (const size of reach > 0 ? [HOUR / 4, HOUR / 2, HOUR] : []) {
    for (const rounding of ['down', 'nearest'] as const) {
      const multiple = { size, origin: 0, rounding };
      const lead = between(startOf(date, { multiple, shift: 0 }) ?? date, time);
      if (lead < 0 && -lead <= reach && reach > size && lead % (HOUR / 4) === 0) yield { multiple, shift: lead, reach };
    }
  }
}

/** The seconds from one time of day to another, in whole minutes and the shorter way round. */
function between(from: DateFields, to: DateFields): number {
  const seconds =
    clockSeconds({ hour: to.hour, minute: to.minute }) - clockSeconds({ hour: from.hour, minute: from.minute });
  return ((seconds + 1.5 * DAY) % DAY) - DAY / 2;
}
