import { datePattern, findDates, isoWriter, ordersShownIn, type DateFields } from '../../../formats/dates';
import type { Option } from '../../../run/options';

const COMMON_FORMATS = [
  'yyyy-MM-dd',
  'yyyy-MM-dd HH:mm:ss',
  "yyyy-MM-dd'T'HH:mm:ssXXX",
  'd MMMM yyyy',
  'MMMM d, yyyy',
  'EEEE, MMMM do, yyyy',
  'dd/MM/yyyy',
  'MM/dd/yyyy',
  'dd.MM.yyyy',
  'EEE, dd MMM yyyy HH:mm:ss Z',
  'yyyyMMdd',
  'HH:mm',
  'h:mm a',
];

export const FORMAT_OPTION = {
  type: 'text',
  nonEmpty: true,
  description: 'A Unicode date pattern, such as yyyy-MM-dd or d MMMM yyyy; by default ISO 8601.',
  propose: () => COMMON_FORMATS.map((value) => ({ label: value, value })),
} as const satisfies Option;

export const ZONE_OPTION = {
  type: 'text',
  nonEmpty: true,
  description: 'An IANA time zone such as Europe/Paris, an offset such as +05:30, UTC or local.',
} as const satisfies Option;

export const ORDER_OPTION = {
  type: 'choice',
  choices: { dayFirst: '03/04/2025 is 3 April', monthFirst: '03/04/2025 is March 4' },
  description: "How to read a date such as 03/04/2025; by default as the document's other dates show.",
  askIf: ({ text }, { order }) =>
    order === undefined &&
    ordersShownIn(text).size !== 1 &&
    Array.from(findDates(text)).some(
      ({ start, end, monthFirst, isDoubtful }) => monthFirst && (!isDoubtful || end - start === text.trim().length),
    ),
} as const satisfies Option;

export function dateWriter(format: string | undefined, locale: string | undefined): (fields: DateFields) => string {
  return format === undefined ? isoWriter() : datePattern(format, locale).write;
}
