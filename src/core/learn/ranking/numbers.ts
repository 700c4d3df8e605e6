// How likely a way of rewriting numbers is.

import type { Decimal } from '../../formats/numbers';
import type { NumberForm } from '../language';
import { constantCost } from './constants';

export function numberCost({
  readsComma,
  power,
  ratio,
  multiple,
  shifts,
  separator,
  format,
  leastDecimals,
}: NumberForm): number {
  let cost = 0.9 + (readsComma ? 0.5 : 0) + constantCost(separator);
  if (power !== 0) cost += [2, 3, 6].includes(Math.abs(power)) ? 1.2 : 1.8;
  if (multiple && leastDecimals > 0 && multiple.size.units % 10n ** BigInt(multiple.size.places) === 0n) cost += 1;
  if (ratio) cost += 3.2;
  if (multiple) {
    const way = { nearest: 0, down: 0.25, up: 0.35, towardZero: 0.4, awayFromZero: 0.5 }[multiple.rounding];
    cost += 0.5 + way + sizeCost(multiple.size) + (multiple.origin.units === 0n ? 0 : 0.8);
  }
  const [shift] = shifts;
  if (shift && shifts.length === 1 && shift.units !== 0n)
    cost += 3 + sizeCost(shift) + 0.5 * significant(shift).length ** 2;
  if (format.decimals !== leastDecimals) cost += format.decimals === undefined ? 0.1 : 0.3;
  if (format.decimals !== undefined && power !== 0) cost += 0.2;
  if (format.decimals === undefined && leastDecimals > 0) cost += 0.3;
  return cost + ((format.width ?? 1) > 1 ? 0.3 : 0) + (format.grouping ? 0.2 : 0) + (format.point === ',' ? 0.4 : 0);
}

/** Round sizes are the likely ones. Of two that both fit, the greater explains more. */
function sizeCost(size: Decimal): number {
  const { units, places } = size;
  const digits = significant(size);
  const magnitude = String(units).length - places;
  return ({ 1: 0, 5: 0.2, 25: 0.6, 2: 0.8 }[digits] ?? 1.2) - 0.02 * magnitude;
}

function significant({ units }: Decimal): string {
  return String(units).replace(/^-|0+$/g, '');
}
