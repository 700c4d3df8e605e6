import type { Family } from '../../run/transform';
import { alignCarets } from './alignCarets';
import { collapseSpaces, collapseWhitespace, removeWhitespace } from './collapse';
import { dedent } from './dedent';
import { normalizeLineBreaks, replaceLineBreaks } from './lineBreaks';
import { pad } from './pad';
import { removeBlankLines } from './removeBlankLines';
import { spacesToTabs, tabsToSpaces } from './tabs';
import { trim, trimLines } from './trim';
import { wrapLines } from './wrapLines';

export const whitespaceFamily: Family = {
  title: 'Whitespace',
  transforms: [
    trim,
    trimLines,
    collapseWhitespace,
    collapseSpaces,
    removeWhitespace,
    removeBlankLines,
    replaceLineBreaks,
    normalizeLineBreaks,
    dedent,
    tabsToSpaces,
    spacesToTabs,
    pad,
    alignCarets,
    wrapLines,
  ],
};
