import type { Family } from '../../run/transform';
import { formatJson, minifyJson, sortJsonKeys } from './json';

export const dataFamily: Family = {
  title: 'Data',
  transforms: [formatJson, minifyJson, sortJsonKeys],
};
