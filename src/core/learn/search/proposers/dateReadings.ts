// The ways in which a text's dates may be read, and what its unambiguous dates say of each.

import type { DateReading } from '../../language';
import { markOf, readLooseDate, USUAL_READING } from '../../meaning/looseDates';
import { byCost, groupBy, type Priced } from '../../problem';

const MAX_MARKS = 3;
const DATES_OF_A_MARK = 40;
const NUMERIC_DATE = /(?<![\d:./-]|[-/.]\d+[ T])(?:\d\d?([-./ ])\d\d?\1(?:\d{4}|\d\d)|\d{7,8})(?!\d)/;
const DAY_FIRST: DateReading = { ...USUAL_READING, order: 'dayFirst' };
const DOUBTS = { contradicted: 0.8, exception: 0.25, dotsMonthFirst: 0.3 };
/** As spreadsheets have it, old and new; all in the last century; all in this. */
export const OTHER_LAST_SHORT_YEARS = [29, 49, -1, 99];

/** From the likeliest on. One column may have `3/14/2024` beside `14.3.2024`, so each mark has an order of its own. */
export function readingsOf(lines: readonly string[]): (Priced & { reading: DateReading })[] {
  const dates = lines.flatMap((line) => NUMERIC_DATE.exec(line)?.[0] ?? []);
  const marks = [...groupBy(dates, (date) => markOf(date) ?? '')].slice(0, MAX_MARKS).map(([mark, ofMark]) => {
    return { mark, shown: ofMark.slice(0, DATES_OF_A_MARK).map(orderShownBy) };
  });
  const exceptions = marks.reduce<string[][]>(
    (lists, { mark }) => lists.flatMap((list) => [list, [...list, mark]]),
    [[]],
  );
  const readings = [USUAL_READING, DAY_FIRST].flatMap((usual) =>
    exceptions
      .filter(({ length }) => length === 0 || length < marks.length)
      .map((except) => {
        let cost = DOUBTS.exception * except.length;
        for (const { mark, shown } of marks) {
          const isDayFirst = (usual === DAY_FIRST) !== except.includes(mark);
          const [agreeing, against] = [isDayFirst, !isDayFirst].map(
            (each) => shown.filter((order) => order === each).length,
          );
          if ((against ?? 0) > (agreeing ?? 0)) cost += DOUBTS.contradicted;
          else if (mark === '.' && !isDayFirst && agreeing === 0) cost += DOUBTS.dotsMonthFirst;
        }
        return { reading: { ...usual, except }, cost };
      }),
  );
  const others = (['yearFirst', 'clock'] as const).map((order) => ({ reading: { ...USUAL_READING, order }, cost: 0 }));
  return [...byCost(readings), ...others];
}

/** Whether a date can only have its day first, or only its month; nothing if it shows neither. */
function orderShownBy(date: string): boolean | undefined {
  const { day = 0, month } = readLooseDate(date, USUAL_READING) ?? {};
  const first = Number(/^\d{7}$/.test(date) ? date.charAt(0) : /^\d\d?/.exec(date)?.[0]);
  return day > 12 && (first === day || first === month) ? first === day : undefined;
}
