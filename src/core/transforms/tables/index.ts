import type { Family } from '../../transform';

export const tablesFamily: Family = {
  title: 'Tables',
  transforms: [],
};
