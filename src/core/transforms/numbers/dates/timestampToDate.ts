import { fieldsAt, findTimestamps, zoneNamed, type Timestamp } from '../../../formats/dates';
import { quotesForText } from '../../../formats/numbers/literals';
import { defineTransform } from '../../../run/transform';
import { isEachLine } from '../../signs/lines';
import { caretOn } from '../carets';
import { rewriteValues } from '../rewriteValues';
import { dateWriter, FORMAT_OPTION, ZONE_OPTION } from './dateOptions';

/** From 2001 to 2033, in seconds or finer. Beyond that it is likelier a phone number or an id. */
const OF_OUR_TIME = /^1\d{9}(?:\d{3}){0,3}(?:\.\d+)?$/;

export const timestampToDate = defineTransform({
  id: 'timestampToDate',
  title: 'Timestamp to Date',
  summary: 'Writes the Unix time at each caret, or every selected one, as a date.',
  details:
    'Seconds, milliseconds, microseconds and nanoseconds are told by size. Among other text, only a number for a time ' +
    'from 1990 to 2100 counts, and none that is labelled as an id, a phone or a size. The zone is UTC by default. ' +
    'In code and JSON, a date that replaces a number gets quotes.',
  keywords: [
    'readable timestamp',
    'timestamp to readable',
    'milliseconds to date',
    'seconds to date',
    'decode timestamp',
    'fromtimestamp',
    'what date is timestamp',
  ],
  suits: (glimpse) => isEachLine(glimpse, OF_OUR_TIME) && 'sure',
  options: { zone: ZONE_OPTION, format: FORMAT_OPTION },
  examples: [
    { input: 'at 1700000000123 on port 8080', output: 'at 2023-11-14T22:13:20.123Z on port 8080' },
    { input: '1700000000', options: { zone: 'Asia/Tokyo', format: 'd MMM yyyy, HH:mm' }, output: '15 Nov 2023, 07:13' },
  ],
  caret: caretOn('timestamp', findTimestamps),
  prepare({ zone: zoneName = 'UTC', format }, context) {
    const [zone, write] = [zoneNamed(zoneName), dateWriter(format, context.locale)];
    return rewriteValues<Timestamp>(context, (text, site) => {
      const quoteAt = quotesForText(text, site.reading());
      return {
        noun: 'timestamp',
        find: (part) => findTimestamps(part, part.length < text.length),
        rewrite: ({ seconds, fraction, end }) => quoteAt(end) + write(fieldsAt(seconds, zone, fraction)) + quoteAt(end),
      };
    });
  },
});
