import type { Family } from '../../transform';

export const cleanFamily: Family = {
  title: 'Clean',
  transforms: [],
};
