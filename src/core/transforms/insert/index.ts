import type { Family } from '../../run/transform';
import { insertDate } from './insertDate';
import { insertLorem } from './insertLorem';
import { insertRandom } from './insertRandom';
import { insertUuid } from './insertUuid';
import { sequence } from './sequence';

export const insertFamily: Family = {
  title: 'Insert',
  transforms: [sequence, insertUuid, insertDate, insertLorem, insertRandom],
};
