import type { Family } from '../../transform';

export const splitFamily: Family = {
  title: 'Split and extract',
  transforms: [],
};
