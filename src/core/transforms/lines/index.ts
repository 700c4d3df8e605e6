import type { Family } from '../../run/transform';
import { combineLines } from './combineLines';
import { countLines, keepDuplicateLines, keepUniqueLines, removeDuplicateLines } from './duplicates';
import { filterLines } from './filterLines';
import { numberLines } from './numberLines';
import { reverseLines, rotateLines, shuffleLines } from './reverseLines';
import { sortItems } from './sortItems';
import { sortLines } from './sortLines';

export const linesFamily: Family = {
  title: 'Lines',
  transforms: [
    sortLines,
    sortItems,
    reverseLines,
    shuffleLines,
    rotateLines,
    removeDuplicateLines,
    keepDuplicateLines,
    keepUniqueLines,
    countLines,
    filterLines,
    numberLines,
    combineLines,
  ],
};
