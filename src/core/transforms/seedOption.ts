import type { Option } from '../run/options';

export const SEED_OPTION = {
  type: 'integer',
  description: 'The same seed gives the same order every time; without one the order is new on each run.',
} as const satisfies Option;
