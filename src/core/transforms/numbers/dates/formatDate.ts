import { datePattern, fieldsAt, zoneNamed, type DateFields, type DatePattern } from '../../../formats/dates';
import { defineTransform } from '../../../run/transform';
import { FORMAT_OPTION, ORDER_OPTION, ZONE_OPTION } from './dateOptions';
import { momentOf, withYear } from './moments';
import { DATE, rewriteDates } from './rewriteDates';

const CALENDAR = ['year', 'month', 'day'] as const;

export const formatDate = defineTransform({
  id: 'formatDate',
  title: 'Format Dates',
  summary: 'Writes the date at each caret, or every selected date, in another format.',
  details:
    'Reads ISO, mail and log forms, numeric dates, and month names in English and in the language of `locale`. ' +
    'The other dates settle `03/04/2025`; if none does, it needs `order`. A date with an offset is moved to `zone`, ' +
    'which is UTC by default. A time alone, or a month alone, changes only if the format needs no more.',
  keywords: [
    'date format',
    'date pattern',
    'time zone',
    'timezone',
    'utc',
    'day',
    'month',
    'year',
    'dd mm yyyy',
    'strftime',
    'us dates',
    'european dates',
    'swap day and month',
    'normalize dates',
  ],
  options: {
    format: {
      ...FORMAT_OPTION,
      required: true,
      description: 'A Unicode date pattern, such as yyyy-MM-dd or d MMMM yyyy.',
    },
    order: ORDER_OPTION,
    zone: ZONE_OPTION,
  },
  variants: [
    { title: 'Format Dates as ISO 8601', options: { format: 'yyyy-MM-dd' }, keywords: ['dates to iso', 'yyyy mm dd'] },
  ],
  examples: [
    {
      input: '03/04/2025 paid\n25/04/2025 sent',
      options: { format: 'yyyy-MM-dd' },
      output: '2025-04-03 paid\n2025-04-25 sent',
    },
    { input: 'Mar 5, 2024', options: { format: 'd. MMMM yyyy', locale: 'de' }, output: '5. März 2024' },
  ],
  caret: DATE,
  prepare({ format, order, zone: zoneName = 'UTC' }, context) {
    const { needs, write } = datePattern(format, context.locale);
    const zone = zoneNamed(zoneName);
    const today = fieldsAt(Math.floor(context.now / 1000), zone);
    return rewriteDates(context, order, (read, occurrence) => {
      const isZoned = read.offset !== undefined || needs.has('offset');
      const isLogged = read.hour !== undefined && read.day !== undefined && read.year === undefined;
      const fields = isLogged && (isZoned || needs.has('year')) ? withYear(read, context, occurrence) : read;
      if (!isEnough(fields, needs)) {
        context.note('Left the dates and times that lack a part of the format.');
        return occurrence.written;
      }
      if (!isZoned) return write(fields);
      // A zone's offset depends on the day, and a time alone is today's.
      const { year, month, day } = isWholeDay(fields) ? fields : today;
      const moment = momentOf({ ...fields, year, month, day }, zone, context, occurrence);
      return write(fieldsAt(moment, zone, fields.fraction));
    });
  },
});

/** A day without a time starts at midnight, but a format for times alone is not meant for it. */
function isEnough(fields: DateFields, needs: DatePattern['needs']): boolean {
  const needed = CALENDAR.filter((part) => needs.has(part));
  if (needs.has('offset') && fields.offset === undefined && !isWholeDay(fields)) return false;
  if (needed.length === 0) return !needs.has('hour') || fields.hour !== undefined;
  return needed.every((part) => fields[part] !== undefined);
}

function isWholeDay({ year, day }: DateFields): boolean {
  return year !== undefined && day !== undefined;
}
