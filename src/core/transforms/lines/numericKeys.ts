/** A sign, unless it joins two words, then digits with whatever may group them or start a fraction, and an exponent. */
const NUMBER =
  /((?<![\p{L}\p{N}])[-−–]\p{Sc}?)?(\d+(?:[.,]\d+|['’\u00a0\u202f]\d{3}(?!\d)){0,20}|(?<![\p{L}.])\.\d+)([eE][-+]?\d{1,3}\b)?/u;
const WITH_DECIMAL_POINT = /^([1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?!\d)|\d*)(?:\.(\d+))?/;
const WITH_DECIMAL_COMMA = /^([1-9]\d{0,2}(?:\.\d{3})+(?!\d)|\d*)(?:[.,](\d+))?/;
/** `1,5`, `0,250` and `1.200,50` can be read in only one way; `1,250` cannot. */
const SURE_DECIMAL_COMMA = /^(?:\d+,(?:\d{1,2}|\d{4,})|(?:0|\d{4,}|\d{1,3}(?:\.\d{3})+),\d+)$/;
const SURE_DECIMAL_POINT = /^(?:\d*\.(?:\d{1,2}|\d{4,})|(?:0|\d{4,}|\d{1,3}(?:,\d{3})+)\.\d+)$/;
const EITHER_COMMA = /^[1-9]\d{0,2},\d{3}$/;
const ACCOUNTING_NEGATIVE = /^(?:\(([$€£¥]?\d[\d.,'’\s]*[$€£¥]?)\)|([$€£¥]?\d[\d.,'’\s]*)[-−])$/;
const MOST_EXACT_DIGITS = 1000;

/**
 * The first number of each text. The numbers themselves show whether a comma is a decimal one; where they do not,
 * the locale decides.
 */
export function numericKeys(
  texts: readonly string[],
  locale: string | undefined,
  note: (message: string) => void,
): (number | bigint | undefined)[] {
  let usesComma = locale !== undefined && new Intl.NumberFormat([locale, 'en']).format(0.5).includes(',');
  if (usesComma || texts.some((text) => text.includes(','))) {
    const numbers = texts.map((text) => findNumber(text).digits);
    const firstLike = (pattern: RegExp) => numbers.find((digits) => pattern.test(digits));
    if (firstLike(SURE_DECIMAL_COMMA)) usesComma = true;
    else if (firstLike(SURE_DECIMAL_POINT)) usesComma = false;
    else if (locale === undefined) {
      const doubtful = firstLike(EITHER_COMMA);
      if (doubtful)
        note(`Read the comma of ${doubtful} as thousands. For a decimal comma, set "locale", such as "de".`);
    }
  }
  return texts.map((text) => readNumber(text, usesComma ? WITH_DECIMAL_COMMA : WITH_DECIMAL_POINT));
}

/** A spreadsheet's cell may group digits with spaces, and write a negative amount as `(20)` or `20-`. */
export function asPlainNumber(cell: string): string {
  return cell.replace(/(?<=\d) (?=\d{3}(?!\d))/g, '').replace(ACCOUNTING_NEGATIVE, '-$1$2');
}

/** Full-width digits and signs, as Chinese and Japanese keyboards type them, count as the plain ones. */
function findNumber(text: string): { isNegative: boolean; digits: string; exponent: string } {
  const plain = text.replace(/[－．０-９]/g, (wide) => wide.normalize('NFKC'));
  const [, minus, digits = '', exponent = ''] = NUMBER.exec(plain) ?? [];
  return { isNegative: minus !== undefined, digits: digits.replace(/[^\d.,]/g, ''), exponent };
}

function readNumber(text: string, notation: RegExp): number | bigint | undefined {
  const { isNegative, digits, exponent } = findNumber(text);
  if (digits === '') return undefined;
  const [, grouped = '', fraction = ''] = notation.exec(digits) ?? [];
  const whole = `${isNegative ? '-' : ''}0${grouped.replace(/\D/g, '')}`;
  const value = Number(`${whole}.${fraction}${exponent}`);
  // Long ids differ only in digits that a double drops.
  const isLong = Math.abs(value) > Number.MAX_SAFE_INTEGER && exponent === '' && whole.length <= MOST_EXACT_DIGITS;
  return isLong ? BigInt(whole) : value;
}
