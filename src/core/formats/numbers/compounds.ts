// Things that are written with several numbers, but count as one: a date, a time and an IP address.

import type { Span } from '../../text/matching';
import { clockFields, clockSeconds, DAY_SECONDS, isRealDate } from '../dates/fields';

export interface Compound extends Span {
  readonly noun: 'date' | 'time' | 'address';
  /** As it is written so many days, minutes or seconds, or addresses on; nothing if there is no such. */
  readonly after: (steps: number) => string | undefined;
}

const DATE = String.raw`(?<!\d|\d[./])(\d{4})([-/.])(\d\d)\2(\d\d)(?!\d|[./]\d)((?:T|,? )\d\d?:\d\d(?::\d\d(?:\.\d+|,\d{3}(?![\d,]))?)?(?: ?[-+]\d\d:?\d\d|[-+]\d\d)?)?`;
const TIME = String.raw`(?<![\d:.]|[^\WT])([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(\.\d+|,\d{3}(?![\d,]))?)?(?![:.]?\d)( ?[AaPp](?:[Mm]\b|\.[Mm]\.))?`;
const BYTE = String.raw`(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)`;
const ADDRESS = String.raw`(?<![\w.])((?:${BYTE}\.){3}${BYTE})(?!\w|\.\d)(\/\d\d?\b|:\d{1,5}\b)?`;
const COMPOUND = new RegExp(`${DATE}|${TIME}|${ADDRESS}`, 'g');

/** What follows a date (its time) or an address (its port) is a part of it that never changes. */
export function* findCompounds(text: string): Iterable<Compound> {
  for (let from = 0; ;) {
    COMPOUND.lastIndex = from;
    const found = COMPOUND.exec(text);
    if (!found) return;
    const [
      written,
      year,
      mark = '',
      month,
      day,
      time = '',
      hour,
      minute,
      second,
      fraction = '',
      half = '',
      address,
      port = '',
    ] = found;
    const span = { start: found.index, end: (from = found.index + written.length) };
    if (address !== undefined) {
      yield { ...span, noun: 'address', after: (steps) => addressAfter(address, steps)?.concat(port) };
    } else if (hour !== undefined) {
      yield { ...span, noun: 'time', after: (steps) => timeAfter({ hour, minute, second, fraction, half }, steps) };
    } else {
      const date = { year: Number(year), month: Number(month), day: Number(day) };
      const after = (steps: number) => dayAt(clockSeconds(date) + steps * DAY_SECONDS, mark)?.concat(time);
      if (isRealDate(date)) yield { ...span, noun: 'date', after };
    }
  }
}

function dayAt(seconds: number, mark: string): string | undefined {
  const { year = NaN, month = 1, day = 1 } = clockFields(seconds);
  return year >= 0 && year <= 9999
    ? [String(year).padStart(4, '0'), twoDigits(month), twoDigits(day)].join(mark)
    : undefined;
}

interface Clock {
  readonly hour: string;
  readonly minute: string | undefined;
  readonly second: string | undefined;
  readonly fraction: string;
  /** AM or PM, with any space before it. */
  readonly half: string;
}

function timeAfter({ hour, minute, second, fraction, half }: Clock, steps: number): string {
  const hasHalf = half !== '' && Number(hour) <= 12;
  const hours = hasHalf ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const start = clockSeconds({ hour: hours, minute: Number(minute), second: Number(second ?? 0) });
  const next = clockFields(start + (steps % DAY_SECONDS) * (second === undefined ? 60 : 1));
  const { hour: newHour = 0, minute: newMinute = 0, second: newSecond = 0 } = next;

  const isPadded = hasHalf ? hour.startsWith('0') : hour.length > 1;
  const shownHour = String(hasHalf ? newHour % 12 || 12 : newHour).padStart(isPadded ? 2 : 1, '0');
  const letter = newHour < 12 ? 'a' : 'p';
  const newHalf = hasHalf ? half.replace(/[ap]/, letter).replace(/[AP]/, letter.toUpperCase()) : half;
  return `${shownHour}:${twoDigits(newMinute)}${second === undefined ? '' : `:${twoDigits(newSecond)}`}${fraction}${newHalf}`;
}

function addressAfter(address: string, steps: number): string | undefined {
  const value = address.split('.').reduce((sum, byte) => sum * 256 + Number(byte), 0) + steps;
  return value >= 0 && value < 2 ** 32 ? [24, 16, 8, 0].map((shift) => (value >>> shift) & 0xff).join('.') : undefined;
}

function twoDigits(number: number): string {
  return String(number).padStart(2, '0');
}
