/** A number as its decimal digits have it, which binary floating point cannot hold: 1.25 is 125 units, 2 places. */
export interface Decimal {
  readonly units: bigint;
  readonly places: number;
}

/** Reads `-1.25`, `.5` or `1e-7`. */
export function readDecimal(text: string): Decimal {
  const [mantissa = '', exponent = '0'] = text.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const places = fraction.length - Number(exponent);
  const units = BigInt(whole + fraction);
  return places < 0 ? { units: units * 10n ** BigInt(-places), places: 0 } : { units, places };
}

/** The same number in smaller units. */
export function unitsAt({ units, places }: Decimal, morePlaces: number): bigint {
  return units * 10n ** BigInt(morePlaces - places);
}

/** Writes a number with no needless zeros after the point, and at least `width` digits before it. */
export function writeDecimal({ units, places }: Decimal, width = 1): string {
  const digits = String(magnitude(units)).padStart(places + width, '0');
  const point = digits.length - places;
  const fraction = digits.slice(point).replace(/(?<!0)0+$/, '');
  return (units < 0n ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}
