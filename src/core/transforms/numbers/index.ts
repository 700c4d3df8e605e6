import type { Family } from '../../transform';

export const numbersFamily: Family = {
  title: 'Numbers',
  transforms: [],
};
