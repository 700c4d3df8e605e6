import type { Option } from '../run/options';
import type { StepContext } from '../run/transform';

export const SEED_OPTION = {
  type: 'integer',
  description: 'The same seed gives the same order every time; without one the order is new on each run.',
} as const satisfies Option;

/** The seed of a step that was given none. Its preview and its run get the same. */
export function randomSeed({ randomBytes }: StepContext): number {
  return randomBytes(6).reduce((seed, byte) => seed * 256 + byte, 0);
}
