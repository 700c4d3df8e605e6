import { clockSeconds, type DateFields } from '../../../formats/dates';
import type { DateForm } from '../../language';
import { later, toMultiple } from '../../meaning/dates';
import { readLooseDate, type LooseOrder } from '../../meaning/looseDates';
import { groupBy } from '../../problem';
import { remembered } from '../../remembered';
import type { Parts, Source } from '../parts';
import type { Proposer } from '../proposal';
import { fieldsOpening, spellings, type Spelling } from './dateFields';

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];
const MAX_DATES = 5;
const SOURCES_OF_A_DATE = 6;
const READINGS: readonly LooseOrder[] = ['monthFirst', 'dayFirst', 'yearFirst', 'clock'];
/** A lone short number is no date, though another line of a list of dates may be just a year. */
const TOO_LITTLE = /^\d{0,2}$/;

type Timing = Pick<DateForm, 'multiple' | 'reach'>;

/** The dates of the examples, and the ways to read them so. */
interface Dates {
  readonly dates: readonly DateFields[];
  readonly ways: readonly { readonly source: Source; readonly reading: LooseOrder }[];
}

/** A date or a time in another pattern, perhaps rounded or put in a slot. */
export const dates: Proposer = ({ examples }, parts) => {
  const output = examples[0]?.output ?? '';
  const known = new Map<string, Spelling[]>();
  const spell = (each: readonly DateFields[]) => {
    const key = each.map((date) => `${clockSeconds(date)} ${Object.values(date).map(Boolean).join()}`).join();
    if (!known.has(key)) known.set(key, spellings(each, output));
    return known.get(key) ?? [];
  };
  const found = findDates(parts);
  const variantsOf = remembered(({ dates: read }: Dates) => {
    const variants = timingsFor(read, output).flatMap((timing) => {
      const starts = read.flatMap((date) => toMultiple(date, timing.multiple) ?? []);
      const seconds = starts.map(clockSeconds).join();
      const isIdle = timing.multiple && timing.reach === 0 && seconds === read.map(clockSeconds).join();
      return starts.length < read.length || isIdle ? [] : { timing, starts, key: `${seconds} ${timing.reach}` };
    });
    return [...groupBy(variants, ({ key }) => key).values()].map((alike) => {
      const { starts = [], timing: { reach } = { reach: 0 } } = alike[0] ?? {};
      const ends = reach === 0 ? undefined : spell(starts.map((date) => later(date, reach)));
      return { timings: alike.map(({ timing }) => timing), starts: spell(starts), ends };
    });
  });

  return function* ({ rests, isAtSeam }) {
    for (const each of isAtSeam ? [] : found) {
      const plain = new Set<string>();
      for (const { timings, starts, ends } of variantsOf(each)) {
        for (const fields of fieldsOpening(rests, starts, ends)) {
          // What the date gives as it is needs no rounding.
          const key = JSON.stringify(fields);
          if (!timings[0]?.multiple) plain.add(key);
          else if (plain.has(key)) continue;
          for (const timing of timings) {
            for (const { source, reading } of each.ways)
              yield { source, forms: [{ kind: 'date', reading, ...timing, fields }] };
          }
        }
      }
    }
  };
};

/** The widest parts that are a date in every example. */
function findDates(parts: Parts): Dates[] {
  const scopes = parts.scopes.filter(
    ({ text }) => !TOO_LITTLE.test(text) && READINGS.some((reading) => readLooseDate(text, reading)),
  );
  const isOwn = ({ start, end, patterns }: (typeof scopes)[number]) =>
    patterns.some(({ kind }) => kind === 'date' || kind === 'time') ||
    !scopes.some((other) => other.start <= start && other.end >= end && other.end - other.start > end - start);
  const ways = scopes
    .filter(isOwn)
    .slice(0, MAX_DATES)
    .flatMap((scope) => parts.sources(scope))
    .sort((a, b) => a.leastCost - b.leastCost)
    .flatMap((source) =>
      READINGS.flatMap((reading) => {
        const read = source.texts.flatMap((text) => readLooseDate(text, reading) ?? []);
        const isTelling = reading === 'monthFirst' || reading === 'dayFirst' || differs(source, read);
        return read.length === source.texts.length && isTelling ? { source, reading, read } : [];
      }),
    );
  return [...groupBy(ways, ({ read }) => keyOf(read)).values()]
    .slice(0, 2 * MAX_DATES)
    .map((group) => ({ dates: group[0]?.read ?? [], ways: group.slice(0, SOURCES_OF_A_DATE) }));
}

function differs({ texts }: Source, read: readonly DateFields[]): boolean {
  return keyOf(read) !== keyOf(texts.map((text) => readLooseDate(text, 'monthFirst') ?? {}));
}

function keyOf(read: readonly DateFields[]): string {
  return read
    .map(({ year, month, day, hour, minute, second }) => [year, month, day, hour, minute, second].join())
    .join();
}

/** No rounding first, then each rounding and slot that the dates have the fields for. */
function timingsFor(read: readonly DateFields[], output: string): Timing[] {
  const sizes = read.every(({ hour }) => hour !== undefined)
    ? [
        ...(read.some(({ second }) => second !== undefined) ? [5, 10, 15, 20, 30, MINUTE] : []),
        ...[5, 10, 15, 20, 30].map((minutes) => minutes * MINUTE),
        ...[1, 2, 3, 4, 6, 8, 12].map((hours) => hours * HOUR),
      ]
    : [];
  const numbers = output.match(/\d+/g)?.length ?? 0;
  const timings: Timing[] = [{ reach: 0 }];
  const addSlots = (size: number, origins: readonly number[], reaches: readonly number[]) => {
    for (const origin of origins) {
      for (const reach of reaches) timings.push({ multiple: { size, origin, rounding: 'down' }, reach });
    }
  };
  for (const size of numbers > 0 ? sizes : []) {
    for (const rounding of ['down', 'nearest', 'up'] as const)
      timings.push({ multiple: { size, origin: 0, rounding }, reach: 0 });
    const origins = Array.from({ length: size <= 4 * HOUR ? Math.ceil(size / HOUR) : 1 }, (_, hours) => hours * HOUR);
    if (numbers > 1) addSlots(size, size === HOUR ? [0, HOUR / 2] : origins, [size, size - 1]);
  }
  // 1970 opened on a Thursday, so these are the weeks from Monday and from Sunday.
  const hasDays = read.every(({ year, day }) => year !== undefined && day !== undefined);
  if (hasDays && numbers > 0) addSlots(7 * DAY, [4 * DAY, 3 * DAY], numbers > 1 ? [0, 6 * DAY] : [0]);
  return timings;
}
