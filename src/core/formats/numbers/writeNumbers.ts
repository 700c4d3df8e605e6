import { magnitude, roundDecimal, type Decimal, type Rounding } from './decimal';
import type { Grouping } from './notation';

export interface NumberFormat {
  /** Round or pad to so many places; -1 rounds to tens. Left out, needless zeros after the point are dropped. */
  readonly decimals?: number | undefined;
  readonly rounding?: Rounding;
  /** Pad with zeros to so many digits before the point. */
  readonly width?: number;
  readonly point?: string;
  readonly grouping?: Grouping | undefined;
}

/** A number's digits on each side of its point. */
export interface Digits {
  readonly isNegative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

/** Writes a number in base 10. The marks of a locale (`marksOf`) are a format too. */
export function writeDecimal(value: Decimal, format: NumberFormat = {}): string {
  const { decimals, rounding, width = 1, point = '.', grouping } = format;
  const digits = digitsOf(decimals === undefined ? value : roundDecimal(value, decimals, rounding));
  const fraction = decimals === undefined ? withoutFinalZeros(digits.fraction) : digits.fraction;
  const whole = inGroups(digits.whole.padStart(width, '0'), grouping);
  return (digits.isNegative ? '-' : '') + whole + (fraction && point + fraction);
}

export function digitsOf({ units, places }: Decimal, base = 10): Digits {
  return partDigits(magnitude(units).toString(base), places, units < 0n);
}

/** Takes the last digits, so many of them, for the fraction. */
export function partDigits(digits: string, places: number, isNegative: boolean): Digits {
  const padded = digits.padStart(places + 1, '0');
  const point = padded.length - places;
  return { isNegative, whole: padded.slice(0, point), fraction: padded.slice(point) };
}

export function withoutFinalZeros(fraction: string): string {
  return fraction.replace(/(?<!0)0+$/, '');
}

export function inGroups(digits: string, grouping: Grouping | undefined): string {
  if (!grouping) return digits;
  const groups: string[] = [];
  for (let end = digits.length, size = 3; end > 0; end -= size) {
    size = grouping.sizes[groups.length] ?? size;
    groups.push(digits.slice(Math.max(0, end - size), end));
  }
  return groups.reverse().join(grouping.mark);
}
