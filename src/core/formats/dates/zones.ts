import { TextwrightError } from '../../error';
import { quote } from '../../text/wording';
import { clockFields, clockSeconds, DAY_SECONDS, type DateFields } from './fields';

export interface Zone {
  readonly name: string;
  /** How many seconds its clocks are ahead of UTC, at so many seconds since 1970. */
  readonly offsetAt: (seconds: number) => number;
}

export const UTC: Zone = { name: 'UTC', offsetAt: () => 0 };

const OFFSET = /^(?:UTC|GMT)?([-+−])(\d\d?)(?::?([0-5]\d)(?::([0-5]\d))?)?$/i;
const MOST_HOURS_AHEAD = 18;

/** Reads `+09:00`, `-0330` or `GMT+2` as seconds. */
export function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes = 0, seconds = 0] = OFFSET.exec(text) ?? [];
  if (sign === undefined || Number(hours) > MOST_HOURS_AHEAD) return undefined;
  const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '+' ? size : 0 - size;
}

/** The zone of an IANA name, an offset or `local`. */
export function zoneNamed(name: string): Zone {
  if (/^(?:UTC|GMT|Z)$/i.test(name)) return UTC;
  const fixed = readOffset(name);
  if (fixed !== undefined) return { name, offsetAt: () => fixed };

  const format = offsetFormat(name);
  const ask = (seconds: number) => readOffset(format.format(seconds * 1000).replace(/.* /, '')) ?? 0;
  // Asking Intl is slow, and a day that starts and ends on one offset has it throughout.
  const byDay = new Map<number, number>();
  const atStartOf = (day: number) => {
    let offset = byDay.get(day);
    if (offset === undefined) byDay.set(day, (offset = ask(day * DAY_SECONDS)));
    return offset;
  };
  return {
    name: /^local$/i.test(name) ? format.resolvedOptions().timeZone : name,
    offsetAt(seconds) {
      const day = Math.floor(seconds / DAY_SECONDS);
      return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : ask(seconds);
    },
  };
}

/** What a zone's calendar and clock show at so many seconds since 1970. */
export function fieldsAt(seconds: number, zone: Zone, fraction?: string): DateFields {
  const offset = zone.offsetAt(seconds);
  const { year, month, day, hour, minute, second } = clockFields(seconds + offset);
  return { year, month, day, hour, minute, second, fraction, offset, zone: zone.name };
}

/**
 * The seconds since 1970 at which a zone's clock shows these fields: none if it skips them, and two, in order, if it
 * goes back over them. The fields' own offset counts before the zone's.
 */
export function momentsOf(fields: DateFields, zone: Zone): number[] {
  const shown = clockSeconds(fields);
  if (fields.offset !== undefined) return [shown - fields.offset];
  const offsets = new Set([zone.offsetAt(shown - DAY_SECONDS), zone.offsetAt(shown + DAY_SECONDS)]);
  return [...offsets].filter((offset) => zone.offsetAt(shown - offset) === offset).map((offset) => shown - offset);
}

function offsetFormat(name: string): Intl.DateTimeFormat {
  const refusal = new TextwrightError(
    `Unknown time zone ${quote(name)}. Give a name such as "Europe/Paris", an offset such as "+05:30", "UTC" or "local".`,
  );
  // Some engines take short names, and give BST to Bangladesh.
  if (/^(?!CET|EET|WET|EST|MST|HST)[a-z]{2}T$/i.test(name)) throw refusal;
  try {
    return new Intl.DateTimeFormat('en', {
      timeZoneName: 'longOffset',
      ...(!/^local$/i.test(name) && { timeZone: name }),
    });
  } catch {
    throw refusal;
  }
}
