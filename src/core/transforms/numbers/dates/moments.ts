// From a date as it was written to a moment in time.

import { clockFields, momentsOf, UTC, type DateFields, type Zone } from '../../../formats/dates';
import { DAY_SECONDS, isRealDate } from '../../../formats/dates/fields';
import type { StepContext } from '../../../run/transform';
import type { Occurrence } from '../rewriteValues';

/** A log's date without a year is the last such day. Somewhere it is tomorrow already. */
export function withYear(fields: DateFields, { now, note }: StepContext, { fail }: Occurrence): DateFields {
  const { year = 0, month = 0, day = 0 } = clockFields(now / 1000 + DAY_SECONDS);
  const isAhead = ((fields.month ?? 0) - month || (fields.day ?? 0) - day) > 0;
  const dated = { ...fields, year: isAhead ? year - 1 : year };
  if (!isRealDate(dated)) throw fail(`has no year, and is no day of ${dated.year}.`);
  note(`Took ${dated.year} as the year of dates that have none.`);
  return dated;
}

/** A date's seconds since 1970. With no offset of its own, it is on the zone's clock. */
export function momentOf(fields: DateFields, zone: Zone, { note }: StepContext, { fail }: Occurrence): number {
  if (fields.offset === undefined && fields.zone !== undefined && zone === UTC) {
    throw fail(`is in ${fields.zone}, which can mean several offsets. Set "zone" to the right one.`);
  }
  const [first, second] = momentsOf(fields, zone);
  if (second !== undefined) note(`Some times come twice in ${zone.name}, as its clocks go back. Took the first.`);
  // Where the clocks skip midnight, the day starts an hour later.
  const moment = first ?? (fields.hour === undefined ? momentsOf({ ...fields, hour: 1 }, zone)[0] : undefined);
  if (moment === undefined) throw fail(`does not exist in ${zone.name}, whose clocks skip it.`);
  return moment;
}
