import type { Family } from '../../transform';

export const caseFamily: Family = {
  title: 'Case',
  transforms: [],
};
