import { unlessRefused } from '../../error';
import type { Glimpse } from '../../run/options';

/** The start of a text cannot be read by itself, and is given the benefit of the doubt. */
export function reads({ isWhole }: Glimpse, read: () => unknown): boolean {
  return !isWhole || unlessRefused(() => (read(), true)) === true;
}
