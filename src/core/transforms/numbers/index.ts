import type { Family } from '../../run/transform';
import { convertBase } from './convertBase';
import { evaluate } from './evaluate';
import { decrement, increment } from './increment';

export const numbersFamily: Family = {
  title: 'Numbers',
  transforms: [increment, decrement, convertBase, evaluate],
};
