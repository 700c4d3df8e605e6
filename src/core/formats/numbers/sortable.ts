// Sorting wants a value for every line, so it reads more loosely than `readNumbers`: `1.2.3` is 1.2, and `1,5` is 1.5.

import { marksOf } from './notation';
import { valueOf } from './numeral';
import { numberAt } from './readNumbers';

/** A `bigint` where a double would drop digits, and nothing for a text without a number. */
export type Sortable = number | bigint | undefined;

/** A sign, unless it joins two words, then digits with whatever may group them or start a fraction, and an exponent. */
const NUMBER =
  /((?<![\p{L}\p{N}])[-−–]\p{Sc}?)?(\d+(?:[.,]\d+|['’\u00a0\u202f]\d{3}(?!\d)){0,20}|(?<![\p{L}.])\.\d+)([eE][-+]?\d{1,3}\b)?/u;
const SHORT_PLAIN_NUMBER = /^-?\d{1,15}$/;
const WITH_DECIMAL_POINT = /^([1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?!\d)|\d*)(?:\.(\d+))?/;
const WITH_DECIMAL_COMMA = /^([1-9]\d{0,2}(?:\.\d{3})+(?!\d)|\d*)(?:[.,](\d+))?/;
/** `1,5`, `0,250` and `1.200,50` can be read in only one way; `1,250` cannot. */
const SURE_DECIMAL_COMMA = /^(?:\d+,(?:\d{1,2}|\d{4,})|(?:0|\d{4,}|\d{1,3}(?:\.\d{3})+),\d+)$/;
const SURE_DECIMAL_POINT = /^(?:\d*\.(?:\d{1,2}|\d{4,})|(?:0|\d{4,}|\d{1,3}(?:,\d{3})+)\.\d+)$/;
const EITHER_COMMA = /^[1-9]\d{0,2},\d{3}$/;
const ACCOUNTING_NEGATIVE = /^(?:\(([$€£¥]?\d[\d.,'’\s]*[$€£¥]?)\)|([$€£¥]?\d[\d.,'’\s]*)[-−])$/;
const MOST_EXACT_DIGITS = 1000;

/** The first number of each text, with the decimal mark that `decimalMarkOf` finds. */
export function firstNumbers(
  texts: readonly string[],
  locale: string | undefined,
  note: (message: string) => void,
): Sortable[] {
  const point = decimalMarkOf(texts, locale, note);
  return texts.map((text) => firstNumber(text, point));
}

/** The texts' first numbers show whether a comma is a decimal one; where they do not, the locale decides. */
export function decimalMarkOf(
  texts: readonly string[],
  locale: string | undefined,
  note: (message: string) => void,
): '.' | ',' {
  const { point } = marksOf(locale);
  if (point === '.' && !texts.some((text) => text.includes(','))) return point;
  const numbers = texts.map((text) => findNumber(text).digits);
  const firstLike = (pattern: RegExp) => numbers.find((digits) => pattern.test(digits));
  if (firstLike(SURE_DECIMAL_COMMA)) return ',';
  if (firstLike(SURE_DECIMAL_POINT)) return '.';
  const doubtful = locale === undefined && firstLike(EITHER_COMMA);
  if (doubtful) note(`Read the comma of ${doubtful} as thousands. For a decimal comma, set "locale", such as "de".`);
  return point;
}

/** The first number in a text. With `.` for the point and `isCode`, a comma ends it: `f(1,200)` gives 1. */
export function firstNumber(text: string, point: '.' | ',' = '.', isCode = false): Sortable {
  if (SHORT_PLAIN_NUMBER.test(text)) return Number(text);
  const { isNegative, digits, exponent } = findNumber(text);
  if (digits === '') return undefined;
  const notation = point === ',' ? WITH_DECIMAL_COMMA : WITH_DECIMAL_POINT;
  const [, grouped = '', fraction = ''] = notation.exec(isCode ? digits.replace(/,.*/, '') : digits) ?? [];
  const whole = `${isNegative ? '-' : ''}0${grouped.replace(/\D/g, '')}`;
  const value = Number(`${whole}.${fraction}${exponent}`);
  // Long ids differ only in digits that a double drops.
  const isLong = Math.abs(value) > Number.MAX_SAFE_INTEGER && exponent === '' && whole.length <= MOST_EXACT_DIGITS;
  return isLong ? BigInt(whole) : value;
}

/** A spreadsheet's cell may group digits with spaces, and write a negative amount as `(20)` or `20-`. */
export function asPlainNumber(cell: string): string {
  return cell.replace(/(?<=\d) (?=\d{3}(?!\d))/g, '').replace(ACCOUNTING_NEGATIVE, '-$1$2');
}

/** Full-width digits and signs, as Chinese and Japanese keyboards type them, count as the plain ones. */
function findNumber(text: string): { isNegative: boolean; digits: string; exponent: string } {
  const plain = text.replace(/[－．０-９]/g, (wide) => wide.normalize('NFKC'));
  const found = NUMBER.exec(plain);
  if (!found) return { isNegative: false, digits: '', exponent: '' };
  const [written, minus, digits = '', exponent = ''] = found;
  const isNegative = minus !== undefined;
  if (/[_box]/i.test(plain.charAt(found.index + written.length))) {
    const numeral = numberAt(plain, found.index + written.search(/\d/), {});
    const { base, whole, grouping, fraction } = numeral;
    if (base !== 10 && whole.length <= MOST_EXACT_DIGITS) {
      return { isNegative, digits: String(valueOf({ ...numeral, sign: '' }).units), exponent: '' };
    }
    if (grouping) return { isNegative, digits: whole + (fraction && `.${fraction}`), exponent: numeral.exponent };
  }
  return { isNegative, digits: digits.replace(/[^\d.,]/g, ''), exponent };
}
