import type { DateFields } from './fields';
import { readOffset } from './zones';

/** Hours ahead of UTC. Those of North America are the ones that mail defines. */
// prettier-ignore
const ZONE_HOURS: Readonly<Record<string, number>> = {
  Z: 0, UT: 0, UTC: 0, GMT: 0, EST: -5, EDT: -4, CST: -6, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AKST: -9, AKDT: -8,
  HST: -10, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, SAST: 2, SGT: 8, HKT: 8, JST: 9, KST: 9,
  AWST: 8, ACST: 9.5, ACDT: 10.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
};

const CLOCK =
  /(\d\d?)(?::([0-5]\d)(?::([0-5]\d|60)(?:(?:\.|,(?=\d{3}(?:\d{3})?(?![\d,])))(\d{1,12}))?)?)?(?:[ \u00a0\u202f]?([ap])(?:m|\.m\.?)(?![a-z]))?/iy;
const COMPACT_CLOCK = /(\d\d)([0-5]\d)(?:([0-5]\d)(?:\.(\d{1,12}))?)?/y;
const ZONE =
  /(?:(?: ?(?:UTC|GMT)[-+]\d\d?(?::?\d\d)?| ?[-+−]\d\d:?\d\d(?::\d\d)?|[-+]\d\d)(?![\d:])| ?(?:Z|UTC?|MSK|[A-Z]{1,3}T)(?!\w))/y;
/** What mail, JavaScript, Go and Java write after an offset. */
const ZONE_REMARK =
  / \((?:[A-Z]{2,5}|[A-Z][A-Za-z ]{1,40} Time)\)| (?:UTC|[A-Z]{1,2}[SDE]T)(?!\w)|\[[A-Z]\w+(?:\/[\w+-]+){0,2}\]/y;
const SHARED_ZONE_NAME = /^(?:IST|AST|ADT|NST|NDT|GST|SST|ET|CT|MT|PT)$/;

export interface FoundTime {
  readonly end: number;
  readonly fields: DateFields;
}

/** Reads `18:25`, `6:25:57.5 PM` or `6pm`, and any zone after it. After a `T`, `182557` too. */
export function timeAt(text: string, start: number): FoundTime | undefined {
  const isIso = text[start - 1] === 'T';
  const found = (isIso && execAt(COMPACT_CLOCK, text, start)) || execAt(CLOCK, text, start);
  if (!found) return undefined;
  const [written, hours, minutes, seconds, fraction, half] = found;
  const end = start + written.length;
  if ((minutes ?? half) === undefined || /^:?\d/.test(text.slice(end, end + 2))) return undefined;
  if (Number(hours) > (half ? 12 : 23)) return undefined;

  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  // In `10:00-11:30` the second time is no offset.
  const isRange =
    !isIso &&
    /^ ?-/.test(text.slice(end, end + 2)) &&
    (seconds === undefined || /^-\d\d:\d\d:/.test(text.slice(end, end + 7)));
  const zone = isRange && !/^ -\d{4}/.test(text.slice(end, end + 6)) ? undefined : zoneAt(text, end);
  const second = seconds === undefined ? undefined : Number(seconds);
  return {
    end: zone?.end ?? end,
    fields: {
      hour,
      minute: Number(minutes ?? 0),
      second,
      fraction,
      offset: zone?.fields.offset,
      zone: zone?.fields.zone,
    },
  };
}

export function zoneAt(text: string, start: number): FoundTime | undefined {
  const written = execAt(ZONE, text, start)?.[0];
  if (written === undefined) return undefined;
  const name = written.trim();
  const end = start + written.length;
  const hours = ZONE_HOURS[name];
  const offset = hours === undefined ? readOffset(name) : hours * 3600;
  if (offset === undefined) return SHARED_ZONE_NAME.test(name) ? { end, fields: { zone: name } } : undefined;
  const remark = execAt(ZONE_REMARK, text, end)?.[0] ?? '';
  return { end: end + remark.length, fields: { offset, zone: hours === undefined || name === 'Z' ? undefined : name } };
}

export function execAt(sticky: RegExp, text: string, offset: number): RegExpExecArray | null {
  sticky.lastIndex = offset;
  return sticky.exec(text);
}
