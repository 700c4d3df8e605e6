import type { Family } from '../../run/transform';
import { check } from './check';
import { compare } from './compare';
import { describeCharacters } from './describeCharacters';
import { statistics } from './statistics';

export const reportsFamily: Family = {
  title: 'Reports',
  transforms: [statistics, describeCharacters, compare, check],
};
