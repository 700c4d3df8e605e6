import type { Family } from '../../transform';

export const linesFamily: Family = {
  title: 'Lines',
  transforms: [],
};
