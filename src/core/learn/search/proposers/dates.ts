import { clockSeconds, type DateFields } from '../../../formats/dates';
import type { DateReading } from '../../language';
import { later, startOf } from '../../meaning/dates';
import { readLooseDate, USUAL_READING } from '../../meaning/looseDates';
import { cheapestDistinct, groupBy, type Problem } from '../../problem';
import { remembered } from '../../remembered';
import type { Parts, Source } from '../parts';
import type { Proposer } from '../proposal';
import type { Scope } from '../scopes';
import { fieldsOpening, spellings, type Spelling } from './dateFields';
import { OTHER_LAST_SHORT_YEARS, readingsOf } from './dateReadings';
import { timingsFor } from './dateTimings';

const MAX_DATES = 5;
const SOURCES_OF_A_DATE = 8;
const ANY_READING = (['monthFirst', 'yearFirst', 'clock'] as const).map((order) => ({ ...USUAL_READING, order }));

/** The dates of the examples, and the ways to read them so. */
interface Dates {
  readonly dates: readonly DateFields[];
  readonly ways: readonly { readonly source: Source; readonly reading: DateReading; readonly cost: number }[];
}

/** A date or a time in another pattern, perhaps rounded or put in a slot. */
export const dates: Proposer = (problem, parts) => {
  const output = problem.examples[0]?.output ?? '';
  const known = new Map<string, Spelling[]>();
  const spell = (each: readonly DateFields[]) => {
    const key = each.map((date) => `${clockSeconds(date)} ${Object.values(date).map(Boolean).join()}`).join();
    if (!known.has(key)) known.set(key, spellings(each, output));
    return known.get(key) ?? [];
  };
  const found = findDates(problem, parts);
  const variantsOf = remembered(({ dates: read }: Dates) => {
    const variants = timingsFor(read[0] ?? {}, output).flatMap((timing) => {
      const starts = read.flatMap((date) => startOf(date, timing) ?? []);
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
      let plainReach = 0;
      for (const { timings, starts, ends } of variantsOf(each)) {
        const openings = fieldsOpening(rests, starts, ends);
        const furthest = openings.at(-1)?.offsets[0] ?? 0;
        const isPlain = !timings[0]?.multiple && timings[0]?.shift === 0;
        if (isPlain) plainReach = furthest;
        for (const { fields, offsets } of openings) {
          // A rounding or a shift must explain as much as the date does as it is, and in another way.
          const key = JSON.stringify(fields);
          if (isPlain) plain.add(key);
          else if (plain.has(key) || furthest < plainReach || offsets[0] !== furthest) continue;
          for (const timing of timings) {
            for (const { source, reading, cost } of each.ways)
              yield { source, forms: [{ kind: 'date', reading, ...timing, fields }], doubt: cost };
          }
        }
      }
    }
  };
};

/** The widest parts that are a date in every example. */
function findDates({ examples, surveyed }: Problem, parts: Parts): Dates[] {
  const output = examples[0]?.output ?? '';
  // A lone short number is a date only if a month's name is made of it.
  const isEnough = ({ text }: Scope) =>
    !/^\d\d?$/.test(text) || (/^[a-z]{3}/i.test(output) && text === parts.scopes[0]?.text);
  const scopes = parts.scopes.filter(
    (scope) => isEnough(scope) && ANY_READING.some((each) => readLooseDate(scope.text, each)),
  );
  if (scopes.length === 0) return [];
  const isOwn = ({ start, end, patterns }: Scope) =>
    patterns.some(({ kind }) => kind === 'date' || kind === 'time') ||
    !scopes.some((other) => other.start <= start && other.end >= end && other.end - other.start > end - start);
  const readings = readingsOf([...examples.map(({ line }) => line.text), ...surveyed]);
  const ways = scopes
    .filter(isOwn)
    .slice(0, MAX_DATES)
    .flatMap((scope) => parts.sources(scope))
    .sort((a, b) => a.leastCost - b.leastCost)
    .flatMap((source) => {
      const wayBy = (reading: DateReading, cost: number) => {
        const read = source.texts.flatMap((text) => readLooseDate(text, reading) ?? []);
        return read.length === source.texts.length ? [{ source, reading, read, cost }] : [];
      };
      const usual = readings.flatMap(({ reading, cost }) => wayBy(reading, cost));
      const likeliest = cheapestDistinct(usual, Infinity, ({ read, reading }) => keyOf(read) + reading.order);
      const showsYears = ({ read }: (typeof usual)[number]) =>
        read.every(({ year }, at) => examples[at]?.output.includes(String(year)));
      return likeliest.flatMap((way) => {
        const others = showsYears(way)
          ? []
          : OTHER_LAST_SHORT_YEARS.flatMap((lastShortYear) => wayBy({ ...way.reading, lastShortYear }, way.cost));
        return [way, ...others.filter(showsYears).slice(0, 1)];
      });
    });
  return [...groupBy(ways, ({ read }) => keyOf(read)).values()]
    .slice(0, 2 * MAX_DATES)
    .map((group) => ({ dates: group[0]?.read ?? [], ways: group.slice(0, SOURCES_OF_A_DATE) }));
}

function keyOf(read: readonly DateFields[]): string {
  return read
    .map(({ year, month, day, hour, minute, second }) => [year, month, day, hour, minute, second].join())
    .join();
}
