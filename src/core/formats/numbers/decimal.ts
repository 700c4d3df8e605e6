/** A number as its decimal digits have it, which binary floating point cannot hold: 1.25 is 125 units, 2 places. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

/** `nearest` takes halves away from zero; `down` and `up` go along the number line. */
export type Rounding = 'nearest' | 'down' | 'up';

/** Reads `-1.25`, `.5` or `1e-7`. */
export function readDecimal(text: string): Decimal {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return scaleDecimal({ units: BigInt(whole + fraction), places: fraction.length }, Number(exponent));
}

/** Multiplies by a power of ten, which may be negative. */
export function scaleDecimal({ units, places }: Decimal, power: number): Decimal {
  if (power <= places) return { units, places: places - power };
  return { units: units * 10n ** BigInt(power - places), places: 0 };
}

/** The same number in smaller units. */
export function unitsAt({ units, places }: Decimal, morePlaces: number): bigint {
  return morePlaces === places ? units : units * 10n ** BigInt(morePlaces - places);
}

export function addDecimals(a: Decimal, b: Decimal): Decimal {
  const places = Math.max(a.places, b.places);
  return { units: unitsAt(a, places) + unitsAt(b, places), places };
}

/** Below zero if `a` is less, above if it is greater. */
export function compareDecimals(a: Decimal, b: Decimal): number {
  const places = Math.max(a.places, b.places);
  const [first, second] = [unitsAt(a, places), unitsAt(b, places)];
  return first < second ? -1 : Number(first > second);
}

/** Rounds to so many places, and gives a number with just that many. -1 rounds to tens. */
export function roundDecimal(value: Decimal, places: number, rounding: Rounding = 'nearest'): Decimal {
  if (places >= value.places) return { units: unitsAt(value, places), places };
  const units = divideRounding(value.units, 10n ** BigInt(value.places - places), rounding);
  return scaleDecimal({ units, places: 0 }, -places);
}

/** The divisor is positive. */
export function divideRounding(units: bigint, divisor: bigint, rounding: Rounding = 'nearest'): bigint {
  const [quotient, rest] = [units / divisor, units % divisor];
  if (rounding === 'down') return rest < 0n ? quotient - 1n : quotient;
  if (rounding === 'up') return rest > 0n ? quotient + 1n : quotient;
  return quotient + (2n * rest) / divisor;
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}
