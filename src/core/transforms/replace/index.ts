import type { Family } from '../../run/transform';
import { removeAffix, surround } from './affixes';
import { applyPattern } from './applyPattern';
import { censor } from './censor';
import { fillTemplate } from './fillTemplate';
import { mask } from './mask';
import { numberOccurrences } from './numberOccurrences';
import { reverse, rotate, shuffleCharacters } from './rearrange';
import { removeRepeatedWords, removeWords } from './removeWords';
import { repeat } from './repeat';
import { replace } from './replace';
import { replaceMany } from './replaceMany';
import { splice } from './splice';

export const replaceFamily: Family = {
  title: 'Replace',
  transforms: [
    replace,
    replaceMany,
    removeWords,
    censor,
    mask,
    fillTemplate,
    applyPattern,
    splice,
    surround,
    removeAffix,
    removeRepeatedWords,
    numberOccurrences,
    repeat,
    reverse,
    rotate,
    shuffleCharacters,
  ],
};
