import type { Family } from '../../transform';
import { pad } from './pad';

export const whitespaceFamily: Family = {
  title: 'Whitespace',
  transforms: [pad],
};
