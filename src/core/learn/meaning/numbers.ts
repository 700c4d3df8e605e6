import {
  addDecimals,
  COMMA_MARKS,
  divideRounding,
  POINT_MARKS,
  readNumber,
  roundDecimal,
  scaleDecimal,
  unitsAt,
  valueOf,
  writeDecimal,
  type Decimal,
} from '../../formats/numbers';
import type { NumberForm } from '../language';

/** Exact arithmetic is slower than linear, and a longer run of digits is no amount. */
const MAX_LENGTH = 60;
const QUOTIENT_PLACES = 10;

export function numberIn(text: string, readsComma: boolean): Decimal | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const numeral = readNumber(text, { marks: readsComma ? COMMA_MARKS : POINT_MARKS });
  return numeral && valueOf(numeral);
}

export function rewriteNumber(text: string, form: NumberForm): string | undefined {
  const read = numberIn(text, form.readsComma);
  if (!read) return undefined;
  const value = toMultiple(scale(read, form), form.multiple);
  return form.shifts.map((shift) => write(addDecimals(value, shift), form)).join(form.separator);
}

export function scale(value: Decimal, { power, ratio }: Pick<NumberForm, 'power' | 'ratio'>): Decimal {
  const scaled = scaleDecimal(value, power);
  if (!ratio) return scaled;
  const places = scaled.places + QUOTIENT_PLACES;
  return { units: divideRounding(unitsAt(scaled, places) * ratio.times, ratio.over), places };
}

export function ordinalOf(amount: number | string): string {
  const lastTwo = Number(String(amount).slice(-2));
  return `${amount}${(lastTwo > 10 && lastTwo < 14 ? undefined : ['th', 'st', 'nd', 'rd'][lastTwo % 10]) ?? 'th'}`;
}

export function toMultiple(value: Decimal, multiple: NumberForm['multiple']): Decimal {
  if (!multiple) return value;
  const places = Math.max(value.places, multiple.size.places, multiple.origin.places);
  const [size, origin] = [unitsAt(multiple.size, places), unitsAt(multiple.origin, places)];
  let { rounding } = multiple;
  if (rounding === 'towardZero') rounding = value.units < 0n ? 'up' : 'down';
  if (rounding === 'awayFromZero') rounding = value.units < 0n ? 'down' : 'up';
  return { units: divideRounding(unitsAt(value, places) - origin, size, rounding) * size + origin, places };
}

function write(value: Decimal, { format, leastDecimals }: NumberForm): string {
  let { units, places } = format.decimals === undefined ? value : roundDecimal(value, format.decimals);
  for (; places > leastDecimals && units % 10n === 0n; places--) units /= 10n;
  return writeDecimal({ units, places }, { ...format, decimals: Math.max(places, leastDecimals) });
}
