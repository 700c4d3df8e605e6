import type { Family } from '../../run/transform';
import { cycleCase } from './cycleCase';
import { lowerCase, lowerFirst, swapCase, upperCase, upperFirst } from './letterCase';
import { nameCase } from './nameCase';
import { camelCase, constantCase, dotCase, headerCase, kebabCase, pascalCase, pathCase, snakeCase } from './nameStyles';
import { sentenceCase } from './sentenceCase';
import { humanize, splitWords } from './splitWords';
import { titleCase } from './titleCase';

export const caseFamily: Family = {
  title: 'Case',
  transforms: [
    upperCase,
    lowerCase,
    titleCase,
    sentenceCase,
    camelCase,
    pascalCase,
    snakeCase,
    constantCase,
    kebabCase,
    dotCase,
    pathCase,
    headerCase,
    cycleCase,
    splitWords,
    humanize,
    swapCase,
    upperFirst,
    lowerFirst,
    nameCase,
  ],
};
