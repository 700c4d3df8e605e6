import type { Family } from '../../run/transform';
import { cycleQuotes } from './cycleQuotes';
import { keepCharacters, removeCharacters } from './filterCharacters';
import { fixMojibake } from './fixMojibake';
import { curlQuotes, straightenQuotes } from './quotes';
import { safeFileName } from './safeFileName';
import { slug } from './slug';
import { swapQuotes } from './swapQuotes';
import { toAscii } from './toAscii';
import { translate } from './translate';
import { normalizeUnicode, removeDiacritics, removeInvisible } from './unicode';

export const cleanFamily: Family = {
  title: 'Clean',
  transforms: [
    slug,
    removeDiacritics,
    toAscii,
    normalizeUnicode,
    removeInvisible,
    keepCharacters,
    removeCharacters,
    translate,
    safeFileName,
    fixMojibake,
    straightenQuotes,
    curlQuotes,
    swapQuotes,
    cycleQuotes,
  ],
};
