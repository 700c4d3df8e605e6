import type { Family } from '../../run/transform';
import { between } from './between';
import { collapseRanges, expandRanges } from './expandRanges';
import { extract } from './extract';
import { join, joinList } from './join';
import { keepAfter, keepBefore } from './keepBefore';
import { slice, truncate } from './slice';
import { split } from './split';
import { splitSentences } from './splitSentences';

export const splitFamily: Family = {
  title: 'Split and extract',
  transforms: [
    split,
    splitSentences,
    join,
    joinList,
    keepBefore,
    keepAfter,
    between,
    extract,
    slice,
    truncate,
    expandRanges,
    collapseRanges,
  ],
};
