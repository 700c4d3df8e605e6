import type { Family } from '../../transform';

export const reportsFamily: Family = {
  title: 'Reports',
  transforms: [],
};
