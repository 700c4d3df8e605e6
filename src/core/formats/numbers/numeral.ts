import type { Span } from '../../text/matching';
import { scaleDecimal, type Decimal } from './decimal';
import { readDigits } from './digits';
import type { Grouping } from './notation';

/** A number as it is written in a text, in its parts from left to right. What it lacks is empty. */
export interface Numeral extends Span {
  readonly sign: string;
  /** What stands between the sign and the digits of `-$5`. */
  readonly currency: string;
  /** A currency's sign stands beside it. */
  readonly isMoney: boolean;
  /** `0x`, `0b` or `0o` in either case, or the `0` of an octal number in C. */
  readonly prefix: string;
  readonly base: number;
  /** Digits alone. */
  readonly whole: string;
  readonly grouping: Grouping | undefined;
  readonly point: string;
  /** Digits alone. */
  readonly fraction: string;
  /** Its sizes count from the left. */
  readonly fractionGrouping?: Grouping | undefined;
  /** With its letter: `e-3`. */
  readonly exponent: string;
  /** The name of a type, as in `0xFFUL` or `1u32`. A unit, such as `px`, is no part of the number. */
  readonly suffix: string;
}

export function isNegative({ sign }: Pick<Numeral, 'sign'>): boolean {
  return sign !== '' && sign !== '+';
}

/** Whether its prefix or its suffix leaves no room for a fraction. */
export function isWholeOnly({ base, point, exponent, suffix }: Numeral): boolean {
  return base !== 10 || (point + exponent === '' && /^_?[iulnz]/i.test(suffix));
}

export function powerOf({ exponent }: Numeral): number {
  return Number(exponent.slice(1));
}

/** The exact value. The work is slower than linear, so mind a number of many thousand digits. */
export function valueOf(numeral: Numeral): Decimal {
  const { base, whole, fraction } = numeral;
  const units = base === 10 ? BigInt(whole + fraction) : readDigits(whole, base);
  return scaleDecimal({ units: isNegative(numeral) ? -units : units, places: fraction.length }, powerOf(numeral));
}
