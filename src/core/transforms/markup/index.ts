import type { Family } from '../../transform';

export const markupFamily: Family = {
  title: 'Markup',
  transforms: [],
};
