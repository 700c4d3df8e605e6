// Where a decimal number's digits end, and what its marks mean.

import { isAmongItems, isAnyAt, isBetweenDigits, isDigitAt, isNameAt } from './edges';
import type { Grouping, Marks, Notation } from './notation';
import type { Numeral } from './numeral';

/** A number without its sign, exponent and suffix. */
export type Body = Omit<Numeral, 'sign' | 'currency' | 'isMoney' | 'exponent' | 'suffix'>;

const DIGITS = /\d*/y;
const CODE_DIGITS = /\d+(?:[_']\d+){0,99}/y;
const THOUSANDS = /[1-9]\d{0,2}([_,.'’ \u00a0\u2009\u202f])\d{3}(?:\1\d{3}){0,99}(?!\1?\d)/y;
const LAKHS = /[1-9]\d?(?:,\d\d){1,99},\d{3}(?!,?\d)/y;
const IP_ADDRESS = /^[12]?\d\d?(?:\.(?:1\d\d|2[0-4]\d|25[0-5])){3}$/;
/** The point of `1.`, `1.f` or `1.e5`, but not of `1..5` or `1.max(2)`. */
const BARE_POINT = /\.(?:(?=e[-+]?\d)|(?=[fl]?(?![\w.])))/iy;
const EURO_CENTS = /(?<=€\s?\d{1,9}),\d\d(?!\d)|,\d\d\s?(?:€|EUR\b)/y;

export function decimalAt(text: string, start: number, notation: Notation, opensWithPoint: boolean): Body {
  const isLiteral = notation.isCode === true && !isNameAt(text, start - 1);
  const digitsAt = (offset: number) => matchAt(isLiteral ? CODE_DIGITS : DIGITS, text, offset);
  const first = digitsAt(start);
  if (opensWithPoint && !isBetweenDigits('.', text, start + first.length)) return bodyOf(start - 1, '', '.', first);
  // Between the parts of `1.2.3` a dot is no decimal point.
  if (isBetweenDigits('.', text, start - 1)) return bodyOf(start, first);

  const whole =
    (!isLiteral && !notation.isPlain && first.length <= 3 && groupedAt(text, start, notation.marks)) || first;
  const end = start + whole.length;
  const point = text.charAt(end);
  if (isDigitAt(text, end + 1) && (point === '.' || point === ',') && !whole.includes(point)) {
    const fraction = digitsAt(end + 1);
    const fractionEnd = end + 1 + fraction.length;
    const isPoint =
      point === '.' || (isDecimalComma(text, whole, end, notation.marks) && !isAmongItems(text, start, fractionEnd));
    if (isPoint && !isBetweenDigits('.', text, fractionEnd)) return bodyOf(start, whole, point, fraction);
  }
  return bodyOf(start, whole, isLiteral ? matchAt(BARE_POINT, text, end) : '');
}

/** What a sticky regex matches at an offset, if anything. */
export function matchAt(regex: RegExp, text: string, offset: number): string {
  regex.lastIndex = offset;
  return regex.test(text) ? text.slice(offset, regex.lastIndex) : '';
}

export function groupingOf(groups: readonly string[], mark: string): Grouping | undefined {
  const sizes = groups.slice(1).map((group) => group.length);
  return sizes.length > 0 ? { mark, sizes: sizes.reverse() } : undefined;
}

function bodyOf(start: number, whole: string, point = '', fraction = ''): Body {
  const end = start + whole.length + point.length + fraction.length;
  const mark = /\D/.exec(whole)?.[0];
  const fractionMark = /\D/.exec(fraction)?.[0];
  return {
    start,
    end,
    prefix: '',
    base: 10,
    whole: mark ? whole.replace(/\D/g, '') : whole,
    grouping: mark ? groupingOf(whole.split(/\D/), mark) : undefined,
    point,
    fraction: fractionMark ? fraction.replace(/\D/g, '') : fraction,
    fractionGrouping: fractionMark ? groupingOf(fraction.split(/\D/).reverse(), fractionMark) : undefined,
  };
}

/** Whole digits in groups, if that is what their marks are for. */
function groupedAt(text: string, start: number, marks: Marks | undefined): string {
  const grouped = matchAt(THOUSANDS, text, start) || lakhsAt(text, start, marks);
  const mark = /\D/.exec(grouped)?.[0];
  if (!mark || isBetweenDigits(mark, text, start - 1)) return '';
  const end = start + grouped.length;
  if (mark === '_') return isNameAt(text, start - 1) ? '' : grouped;
  if (!isAnyAt(',. ', mark, 0)) return grouped;
  if (!marks) return '';
  if (mark === ' ') return /\s/.test(marks.grouping.mark) ? grouped : '';
  // Both marks together, as in `1.234,5`, can be read in only one way.
  const hasFraction = isBetweenDigits(mark === ',' ? '.' : ',', text, end);
  if (mark === '.') {
    const isList = hasFraction && isAmongItems(text, start, end + 1 + matchAt(DIGITS, text, end + 1).length);
    const isMeant = hasFraction ? !isList && !/^,\d+\.\d/.test(text.slice(end, end + 20)) : marks.point === ',';
    return isMeant && !IP_ADDRESS.test(grouped) ? grouped : '';
  }
  const numberEnd = hasFraction ? end + 1 + matchAt(DIGITS, text, end + 1).length : end;
  const isMeant = marks.point === '.' || hasFraction || grouped.indexOf(',') < grouped.lastIndexOf(',');
  return isMeant && !isAmongItems(text, start, numberEnd) ? grouped : '';
}

/** `10,20,300` is a list, unless the locale, a rupee sign or a group such as `00` says that it is India's way. */
function lakhsAt(text: string, start: number, marks: Marks | undefined): string {
  const grouped = matchAt(LAKHS, text, start);
  return marks?.grouping.sizes.includes(2) || text[start - 1] === '₹' || grouped.includes(',0') ? grouped : '';
}

function isDecimalComma(text: string, whole: string, comma: number, marks: Marks | undefined): boolean {
  return marks !== undefined && (marks.point === ',' || /[.\s]/.test(whole) || matchAt(EURO_CENTS, text, comma) !== '');
}
