import { zoneNamed } from '../../../formats/dates';
import { defineTransform } from '../../../run/transform';
import { ORDER_OPTION, ZONE_OPTION } from './dateOptions';
import { momentOf, withYear } from './moments';
import { DATE, rewriteDates } from './rewriteDates';

export const dateToTimestamp = defineTransform({
  id: 'dateToTimestamp',
  title: 'Date to Timestamp',
  summary: 'Writes the date at each caret, or every selected date, as a Unix time.',
  details: 'Dates are read as for `formatDate`. One without an offset is in `zone`, which is UTC by default.',
  keywords: [
    'to timestamp',
    'timestamp from date',
    'date to seconds',
    'strtotime',
    'getTime',
    'mktime',
    'seconds since 1970',
  ],
  options: {
    unit: {
      type: 'choice',
      choices: { seconds: '1700000000', milliseconds: '1700000000000' },
      default: 'seconds',
      description: 'What to count since 1970.',
    },
    zone: ZONE_OPTION,
    order: ORDER_OPTION,
  },
  variants: [
    {
      title: 'Date to Timestamp in Milliseconds',
      options: { unit: 'milliseconds' },
      keywords: ['date to milliseconds'],
    },
  ],
  examples: [
    { input: '2023-11-14T22:13:20Z', output: '1700000000' },
    { input: 'Nov 15, 2023 7:13 AM', options: { unit: 'milliseconds', zone: 'Asia/Tokyo' }, output: '1699999980000' },
  ],
  caret: DATE,
  prepare({ unit, zone: zoneName = 'UTC', order }, context) {
    const zone = zoneNamed(zoneName);
    return rewriteDates(context, order, (read, occurrence) => {
      if (read.day === undefined || (read.year ?? read.hour) === undefined) return undefined;
      const fields = read.year === undefined ? withYear(read, context, occurrence) : read;
      const seconds = momentOf(fields, zone, context, occurrence);
      const milliseconds = Number((read.fraction ?? '').padEnd(3, '0').slice(0, 3));
      return String(unit === 'seconds' ? seconds : seconds * 1000 + milliseconds);
    });
  },
});
