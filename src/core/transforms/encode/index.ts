import type { Family } from '../../transform';

export const encodeFamily: Family = {
  title: 'Encode',
  transforms: [],
};
