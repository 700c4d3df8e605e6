import type { Family } from '../../run/transform';
import { calculate } from './calculate';
import { convertBase } from './convertBase';
import { convertColor } from './convertColor';
import { dateToTimestamp } from './dates/dateToTimestamp';
import { formatDate } from './dates/formatDate';
import { timestampToDate } from './dates/timestampToDate';
import { evaluate } from './evaluate';
import { formatNumber } from './formatNumber';
import { decrement, increment } from './increment';
import { summarizeNumbers } from './summarizeNumbers';

export const numbersFamily: Family = {
  title: 'Dates and numbers',
  transforms: [
    increment,
    decrement,
    convertBase,
    evaluate,
    calculate,
    formatNumber,
    summarizeNumbers,
    timestampToDate,
    dateToTimestamp,
    formatDate,
    convertColor,
  ],
};
