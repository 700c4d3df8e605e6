import type { Family } from '../../run/transform';
import { sequence } from './sequence';

export const insertFamily: Family = {
  title: 'Insert',
  transforms: [sequence],
};
