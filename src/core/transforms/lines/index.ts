import type { Family } from '../../run/transform';
import { combineLines } from './combineLines';
import { countLines, keepDuplicateLines, keepUniqueLines, removeDuplicateLines } from './duplicates';
import { filterLines } from './filterLines';
import { numberLines } from './numberLines';
import { reverseLines, shuffleLines } from './reverseLines';
import { sortLines } from './sortLines';

export const linesFamily: Family = {
  title: 'Lines',
  transforms: [
    sortLines,
    reverseLines,
    shuffleLines,
    removeDuplicateLines,
    keepDuplicateLines,
    keepUniqueLines,
    countLines,
    filterLines,
    numberLines,
    combineLines,
  ],
};
