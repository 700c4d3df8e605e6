import { fieldsAt, zoneNamed } from '../../formats/dates';
import { defineTransform } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';
import { dateWriter, FORMAT_OPTION, ZONE_OPTION } from '../numbers/dates/dateOptions';

export const insertDate = defineTransform({
  id: 'insertDate',
  title: 'Insert Date and Time',
  summary: 'Puts the present date and time at each caret, or in place of each selection.',
  keywords: [
    'current time',
    'current date',
    'now',
    'current timestamp',
    'insert timestamp',
    'clock',
    'date stamp',
    'time now',
  ],
  options: { format: FORMAT_OPTION, zone: { ...ZONE_OPTION, default: 'local' } },
  presets: [
    { id: 'insertToday', title: "Insert Today's Date", options: { format: 'yyyy-MM-dd' }, keywords: ['today'] },
  ],
  examples: [
    {
      input: 'Updated ?',
      options: { format: 'd MMMM yyyy', within: '\\?' },
      output: 'Updated 5 March 2024',
      shape: /^Updated \d\d? [A-Z][a-z]+ \d{4}$/,
    },
  ],
  caret: INSERTION_POINT,
  prepare({ format, zone }, { now, locale }) {
    const seconds = Math.floor(now / 1000);
    const fraction = format === undefined ? undefined : String(now - seconds * 1000).padStart(3, '0');
    const date = dateWriter(format, locale)(fieldsAt(seconds, zoneNamed(zone), fraction));
    return () => date;
  },
});
