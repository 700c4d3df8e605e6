// Numbers are exact fractions for as long as they can be, so that 0.1 + 0.2 is 0.3 and 2^64 has all its digits.
// Roots, trigonometry and fractions of unwieldy size fall back on floating point.

import { magnitude, readDecimal } from '../../formats/numbers/decimal';
import { isNegative, type Numeral } from '../../formats/numbers/numeral';
import { writeDecimal } from '../../formats/numbers/writeNumbers';

interface Fraction {
  readonly top: bigint;
  /** Always positive. */
  readonly bottom: bigint;
}

export type Real = Fraction | number;

/** Floating point is good to this many digits; what lies beyond is noise. */
const SIGNIFICANT_DIGITS = 15;
const NOISE = 10 ** -SIGNIFICANT_DIGITS;
const EXACT_PLACES = 20;
/** Both parts of a fraction stay within what floating point can hold, which also bounds the cost of each step. */
const MAX_DIGITS = 308;

export function realOf(numeral: Numeral): Real {
  const { base, prefix, whole, fraction, exponent } = numeral;
  const written = base === 8 ? `0o${whole}` : prefix.slice(0, 2) + whole + (fraction && `.${fraction}`) + exponent;
  return isNegative(numeral) ? negate(readReal(written)) : readReal(written);
}

function readReal(text: string): Real {
  if (/^\d{1,15}$/.test(text)) return { top: BigInt(text), bottom: 1n };
  if (/^0[box]/i.test(text)) return (text.length < MAX_DIGITS && fraction(BigInt(text), 1n)) || Number(text);
  const exponent = Number(text.split(/e/i)[1] ?? 0);
  if (text.length > MAX_DIGITS || Math.abs(exponent) > MAX_DIGITS) return Number(text);
  const { units, places } = readDecimal(text);
  return fraction(units, 10n ** BigInt(places)) ?? Number(text);
}

export function writeReal(value: Real): string {
  if (typeof value !== 'number') {
    const scaled = value.top * 10n ** BigInt(EXACT_PLACES);
    if (scaled % value.bottom === 0n) return writeDecimal({ units: scaled / value.bottom, places: EXACT_PLACES });
  }
  const rounded = Number(toNumber(value).toPrecision(SIGNIFICANT_DIGITS));
  // Trailing zeros would pass for exact digits.
  return Math.abs(rounded) < 10 ** SIGNIFICANT_DIGITS ? String(rounded) : rounded.toExponential();
}

export function toNumber(value: Real): number {
  return typeof value === 'number' ? value : Number(value.top) / Number(value.bottom);
}

export function negate(value: Real): Real {
  return typeof value === 'number' ? -value : { top: -value.top, bottom: value.bottom };
}

export const add = operation(
  (a, b) => fraction(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom),
  (a, b) => withoutNoise(a + b, a),
);

export const multiply = operation(
  (a, b) => fraction(a.top * b.top, a.bottom * b.bottom),
  (a, b) => a * b,
);

export const divide = operation(
  (a, b) => fraction(a.top * b.bottom, a.bottom * b.top),
  (a, b) => a / b,
);

export const remainder = operation(
  (a, b) => fraction((a.top * b.bottom) % (b.top * a.bottom), a.bottom * b.bottom),
  (a, b) => a % b,
);

export const power = operation(
  ({ top, bottom }, exponent) => {
    const times = magnitude(exponent.top);
    const digits = Math.log10(Math.max(Math.abs(Number(top)), Number(bottom))) * Number(times);
    if (exponent.bottom !== 1n || digits > MAX_DIGITS || times > Number.MAX_SAFE_INTEGER) return undefined;
    return exponent.top < 0n ? fraction(bottom ** times, top ** times) : fraction(top ** times, bottom ** times);
  },
  (a, b) => a ** b,
);

export function subtract(a: Real, b: Real): Real {
  return add(a, negate(b));
}

/** Below zero if `a` is less, above if it is greater. */
export function compare(a: Real, b: Real): number {
  return toNumber(subtract(a, b));
}

export function floor(value: Real): Real {
  const isApproximate = typeof value === 'number' && Number.isFinite(value);
  const exact = isApproximate ? readReal(value.toPrecision(SIGNIFICANT_DIGITS)) : value;
  if (typeof exact === 'number') return Math.floor(exact);
  const { top, bottom } = exact;
  return { top: top / bottom - (top % bottom < 0n ? 1n : 0n), bottom: 1n };
}

/** Rounds to so many decimal places, with halves going away from zero. */
export function round(value: Real, places: Real = 0): Real {
  if (toNumber(places) > MAX_DIGITS) return value;
  if (toNumber(value) < 0) return negate(round(negate(value), places));
  const scale = power({ top: 10n, bottom: 1n }, floor(places));
  return divide(floor(add(multiply(value, scale), { top: 1n, bottom: 2n })), scale);
}

/** Zero for a result so much smaller than what it came from that it can only be a rounding error, as `sin(pi)` is. */
export function withoutNoise(result: number, source: number): number {
  return Math.abs(result) < Math.abs(source) * NOISE ? 0 : result;
}

function operation(
  exact: (a: Fraction, b: Fraction) => Fraction | undefined,
  approximate: (a: number, b: number) => number,
): (a: Real, b: Real) => Real {
  return (a, b) =>
    (typeof a !== 'number' && typeof b !== 'number' && exact(a, b)) || approximate(toNumber(a), toNumber(b));
}

/** In lowest terms; nothing if it is too large, or no number at all. */
function fraction(top: bigint, bottom: bigint): Fraction | undefined {
  if (bottom === 0n) return undefined;
  if (bottom === 1n) return Number.isFinite(Number(top)) ? { top, bottom } : undefined;
  let divisor = magnitude(top);
  for (let rest = magnitude(bottom); rest > 0n;) [divisor, rest] = [rest, divisor % rest];
  if (bottom < 0n) divisor = -divisor;
  const reduced = { top: top / divisor, bottom: bottom / divisor };
  return Number.isFinite(Number(reduced.top)) && Number.isFinite(Number(reduced.bottom)) ? reduced : undefined;
}
