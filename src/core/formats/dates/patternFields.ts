// What each letter of a Unicode date pattern writes.

import { clockSeconds, dayOfYear, weekdayOf, weekOf, type DateFields } from './fields';
import { namesOf, type NameKind } from './names';
import { readOffset } from './zones';

export type FieldWriter = (fields: DateFields) => string;

/** What a date must have for a letter to be written. */
export type Need = 'year' | 'month' | 'day' | 'hour' | 'offset';

interface Letter {
  readonly needs: readonly Need[];
  /** The most times that it may be repeated. */
  readonly most: number;
  readonly writer: (count: number, locale: string | undefined) => FieldWriter;
}

const WHOLE_DAY = ['year', 'month', 'day'] as const;

export function letterOf(letter: string): Letter | undefined {
  switch (letter) {
    case 'y':
    case 'u':
      return yearLetter(['year'], ({ year = 0 }) => year);
    case 'Y':
      return yearLetter(WHOLE_DAY, (fields) => weekOf(fields).year);
    case 'Q':
    case 'q':
      return {
        needs: ['month'],
        most: 3,
        writer:
          (count) =>
          ({ month = 1 }) =>
            (count === 3 ? 'Q' : '') + padded(Math.ceil(month / 3), count === 2 ? 2 : 1),
      };
    case 'M':
    case 'L':
      return namedLetter(['month'], letter === 'M' ? 'monthInDate' : 'month', 3, ({ month = 1 }) => month);
    case 'E':
      return namedLetter(WHOLE_DAY, 'weekday', 1, weekdayOf);
    case 'e':
    case 'c':
      return namedLetter(WHOLE_DAY, 'weekday', 3, weekdayOf);
    case 'a':
      return namedLetter(['hour'], 'dayPeriod', 1, ({ hour = 0 }) => (hour < 12 ? 1 : 2));
    case 'w':
      return numberLetter(WHOLE_DAY, (fields) => weekOf(fields).week);
    case 'D':
      return { ...numberLetter(WHOLE_DAY, dayOfYear), most: 3 };
    case 'd':
      return numberLetter(['day'], ({ day = 1 }) => day);
    case 'H':
      return numberLetter(['hour'], ({ hour = 0 }) => hour);
    case 'h':
      return numberLetter(['hour'], ({ hour = 0 }) => hour % 12 || 12);
    case 'K':
      return numberLetter(['hour'], ({ hour = 0 }) => hour % 12);
    case 'k':
      return numberLetter(['hour'], ({ hour = 0 }) => hour || 24);
    case 'm':
      return numberLetter(['hour'], ({ minute = 0 }) => minute);
    case 's':
      return numberLetter(['hour'], ({ second = 0 }) => second);
    case 'S':
      return {
        needs: ['hour'],
        most: 12,
        writer:
          (count) =>
          ({ fraction = '' }) =>
            fraction.slice(0, count).padEnd(count, '0'),
      };
    case 'X':
    case 'x':
      return offsetLetter((offset, count) => (letter === 'X' && offset === 0 ? 'Z' : isoOffset(offset, count)));
    case 'Z':
      return offsetLetter((offset, count) => {
        if (count === 5) return offset === 0 ? 'Z' : isoOffset(offset, 5);
        return count === 4 ? gmtOffset(offset, 4) : isoOffset(offset, 4);
      });
    case 'O':
      return offsetLetter(gmtOffset);
    case 'z':
      return { needs: ['offset'], most: 4, writer: zoneNameWriter };
    case 'V':
      return {
        needs: ['offset'],
        most: 2,
        writer:
          () =>
          ({ zone, offset = 0 }) =>
            zone ?? gmtOffset(offset, 4),
      };
    default:
      return undefined;
  }
}

/** `1st`, `22nd`. */
export function ordinalDay({ day = 1 }: DateFields): string {
  return `${day}${(day > 10 && day < 14 ? undefined : ['th', 'st', 'nd', 'rd'][day % 10]) ?? 'th'}`;
}

function numberLetter(needs: readonly Need[], numberOf: (fields: DateFields) => number): Letter {
  return { needs, most: 2, writer: (count) => (fields) => padded(numberOf(fields), count) };
}

function yearLetter(needs: readonly Need[], yearOf: (fields: DateFields) => number): Letter {
  return {
    needs,
    most: 6,
    writer: (count) => (fields) => padded(count === 2 ? yearOf(fields) % 100 : yearOf(fields), count),
  };
}

/** A letter that gives a name when it is repeated `namedFrom` times or more, and otherwise a number from 1. */
function namedLetter(
  needs: readonly Need[],
  kind: NameKind,
  namedFrom: number,
  numberOf: (fields: DateFields) => number,
): Letter {
  return {
    needs,
    most: 5,
    writer(count, locale) {
      if (count < namedFrom) return (fields) => padded(numberOf(fields), count);
      const names = namesOf(kind, count < 4 ? 'short' : count === 4 ? 'long' : 'narrow', locale);
      return (fields) => names[numberOf(fields) - 1] ?? '';
    },
  };
}

function offsetLetter(write: (offset: number, count: number) => string): Letter {
  return {
    needs: ['offset'],
    most: 5,
    writer:
      (count) =>
      ({ offset = 0 }) =>
        write(offset, count),
  };
}

/** `+09`, `+0900` and `+09:00` for counts 1 to 3; 4 and 5 are like 2 and 3, with seconds where there are any. */
function isoOffset(offset: number, count: number): string {
  const size = Math.abs(offset);
  const [minutes, seconds] = [Math.floor(size / 60) % 60, size % 60];
  const parts = [Math.floor(size / 3600)];
  if (count > 1 || minutes > 0) parts.push(minutes);
  if (count > 3 && seconds > 0) parts.push(seconds);
  return (offset < 0 ? '-' : '+') + parts.map((part) => padded(part, 2)).join(count === 3 || count === 5 ? ':' : '');
}

function gmtOffset(offset: number, count: number): string {
  const long = offset === 0 ? '' : isoOffset(offset, 5);
  return `GMT${count >= 4 ? long : long.replace(/^(.)0/, '$1').replace(/:00$/, '')}`;
}

function zoneNameWriter(count: number, locale: string | undefined): FieldWriter {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (fields) => {
    const { zone, offset = 0 } = fields;
    if (zone === undefined || readOffset(zone) !== undefined) return offset === 0 ? 'UTC' : gmtOffset(offset, count);
    if (!zone.includes('/')) return zone;
    const options = { timeZone: zone, timeZoneName: count === 4 ? 'long' : 'short' } as const;
    const format = formats.get(zone) ?? new Intl.DateTimeFormat([locale ?? 'en', 'en'], options);
    formats.set(zone, format);
    const parts = format.formatToParts((clockSeconds(fields) - offset) * 1000);
    return parts.find(({ type }) => type === 'timeZoneName')?.value ?? zone;
  };
}

function padded(number: number, width: number): string {
  return String(number).padStart(width, '0');
}
