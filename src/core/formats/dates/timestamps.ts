import type { Span } from '../../text/matching';
import { trim } from '../../text/whitespace';
import { roundDecimal } from '../numbers/decimal';
import { withoutFinalZeros } from '../numbers/writeNumbers';
import type { DateFields } from './fields';
import { datePattern } from './pattern';

export interface Timestamp extends Span {
  /** Whole seconds since 1970. */
  readonly seconds: number;
  /** In threes, for milliseconds, microseconds and nanoseconds. */
  readonly fraction: string;
}

/** Not a part of a name, a fraction, a UUID or a phone number with its country. */
const CANDIDATE =
  /(?<![\p{L}\p{N}+#]|\d\.|[\da-f]{4}-[\da-f]{4}-)(-(?<![\p{L}\p{N}]-))?(\d{1,20})(?:\.(\d{1,9}))?(?![\p{L}\p{N}\p{M}]|\.\d)/gu;
/** Seconds have up to so many digits, which reach the year 5138. Each three more are a finer unit. */
const MOST_DIGITS = 11;
/** From 1990 to 2100. Among other words, a number outside these is likelier an id or an amount. */
const LIKELY = { from: 631_152_000, to: 4_102_444_800 };
const LEAST_DIGITS_ON_A_LINE = 9;
/** A label that says what else the number after it is, as in `"userId": `. */
const NO_TIME =
  /(?<=(?:(?:\b|_)(?:[Ii]d|ID|[Pp]hone|[Tt]el|[Mm]obile|[Ss]ize|[Bb]ytes)|[a-z](?:Id|ID|Phone|Size|Bytes))["']? ?[:=]? ?["']?)/y;

/** The numbers of a text that are Unix times. Any number is one if it is all the text, unless that is a table's cell. */
export function* findTimestamps(text: string, isCell = false): Iterable<Timestamp> {
  const { length } = trim(text);
  for (const { index: start, 0: written, 1: sign = '', 2: whole = '', 3: decimals = '' } of text.matchAll(CANDIDATE)) {
    const end = start + written.length;
    const isOwnLine = (text[start - 1] ?? '\n') === '\n' && (text[end] ?? '\n') === '\n';
    const isSure = !isCell && (written.length === length || (isOwnLine && whole.length >= LEAST_DIGITS_ON_A_LINE));
    if (!isSure && (whole.length < LEAST_DIGITS_ON_A_LINE || whole.startsWith('0'))) continue;
    NO_TIME.lastIndex = start;
    if (!isSure && NO_TIME.test(text)) continue;

    const places = Math.max(0, Math.ceil((whole.length - MOST_DIGITS) / 3) * 3) + decimals.length;
    const units = BigInt(sign + whole + decimals);
    const seconds = roundDecimal({ units, places }, 0, 'down').units;
    if (!isSure && (seconds < LIKELY.from || seconds > LIKELY.to)) continue;
    const digits = withoutFinalZeros(String(units - seconds * 10n ** BigInt(places)).padStart(places, '0'));
    yield { start, end, seconds: Number(seconds), fraction: digits.padEnd(Math.ceil(digits.length / 3) * 3, '0') };
  }
}

/** Writes ISO 8601, with a fraction of a second only where there is one. */
export function isoWriter(): (fields: DateFields) => string {
  const [clock, offset] = [datePattern("yyyy-MM-dd'T'HH:mm:ss"), datePattern('XXXXX')];
  return (fields) => clock.write(fields) + (fields.fraction ? `.${fields.fraction}` : '') + offset.write(fields);
}
