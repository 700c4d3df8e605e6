// Quick looks at the dates that are written in digits alone.

import type { Span } from '../../text/matching';
import { readDate, type DateOrder } from './findDates';

const YEAR_LAST = /(?<![\w./-])\d\d?([-./])\d\d?\1(?:\d{4}|\d\d)(?!\1?\d)/g;
const WITH_FULL_YEAR =
  /(?<![\w./-])(?:[12]\d{3}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d)?)?|\d\d?\/\d\d?\/[12]\d{3})(?![\d/-])/g;

/** The orders that a text's dates show, as `25/04/2025` shows the day first. */
export function ordersShownIn(text: string): Set<DateOrder> {
  const orders = new Set<DateOrder>();
  for (const [written] of text.matchAll(YEAR_LAST)) {
    const date = readDate(written);
    if (date?.shows && !date.isDoubtful && orders.add(date.shows).size > 1) break;
  }
  return orders;
}

/** The first thing that is written as a date, but that no calendar has: `2023-02-30`. */
export function findImpossibleDate(text: string): Span | undefined {
  for (const { index: start, 0: written } of text.matchAll(WITH_FULL_YEAR)) {
    if (!readDate(written)) return { start, end: start + written.length };
  }
  return undefined;
}
