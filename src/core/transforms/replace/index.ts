import type { Family } from '../../transform';

export const replaceFamily: Family = {
  title: 'Replace',
  transforms: [],
};
