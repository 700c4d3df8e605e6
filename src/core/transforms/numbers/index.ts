import type { Family } from '../../run/transform';
import { convertBase } from './convertBase';
import { evaluate } from './evaluate';
import { decrement, increment } from './increment';
import { sequence } from './sequence';

export const numbersFamily: Family = {
  title: 'Numbers',
  transforms: [increment, decrement, sequence, convertBase, evaluate],
};
