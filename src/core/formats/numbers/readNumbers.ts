import { decimalAt, groupingOf, matchAt, type Body } from './decimalBody';
import { PREFIXES } from './digits';
import { CURRENCIES, endsWhole, followsOperand, followsSign, isAnyAt, isDigitAt, isNameAt } from './edges';
import type { Notation } from './notation';
import type { Numeral } from './numeral';

const TYPE = String.raw`_?[iuf](?:8|16|32|64|128|size)|u?l{1,2}|l{1,2}u|u?z|u|n`;
const SUFFIX = new RegExp(String.raw`(?:${TYPE})(?![\da-z])`, 'iy');
const PREFIXED = new RegExp(
  String.raw`0(?:x_?[\da-f]+(?:[_'][\da-f]+){0,99}|b_?[01]+(?:[_'][01]+){0,99}|o_?[0-7]+(?:_[0-7]+){0,99})(?=(?:${TYPE})?(?![\da-z]))`,
  'iy',
);
const EXPONENT = new RegExp(String.raw`e[-+]?\d{1,3}(?=(?:${TYPE}|[fdmij])?(?!\w))`, 'iy');
/** Only these suffixes hold digits, which would otherwise be read as a number of their own. */
const SIZED_SUFFIX = /_?[iuf](?:8|16|32|64|128)(?!\w)/y;

/** Every number of a text, from left to right, those inside names too. */
export function* readNumbers(text: string, notation: Notation): Iterable<Numeral> {
  for (let numeral = nextNumber(text, 0, notation); numeral; numeral = nextNumber(text, numeral.end, notation)) {
    yield numeral;
  }
}

/** The number that a text is, if it is one and nothing more. */
export function readNumber(text: string, notation: Notation): Numeral | undefined {
  const numeral = nextNumber(text, 0, notation);
  return numeral?.start === 0 && numeral.end === text.length ? numeral : undefined;
}

/** The first number whose digits start at `from` or after it. */
export function nextNumber(text: string, from: number, notation: Notation): Numeral | undefined {
  for (let at = from; at < text.length; at++) {
    if (!isDigitAt(text, at)) continue;
    const numeral = numberAt(text, at, notation);
    if (endsWhole(text, at, numeral.end)) return numeral;
    at = numeral.end - 1;
  }
  return undefined;
}

/** The number whose first digit is at `offset`. */
export function numberAt(text: string, offset: number, notation: Notation): Numeral {
  const opensWithPoint = text[offset - 1] === '.' && !followsOperand(text, offset - 1);
  const body = prefixedAt(text, offset) ?? decimalAt(text, offset, notation, opensWithPoint);
  const isFree = !notation.isPlain && !isNameAt(text, body.start - 1);
  const exponent = isFree && body.base === 10 ? matchAt(EXPONENT, text, body.end) : '';
  const suffix = isFree
    ? matchAt(body.prefix || notation.isCode ? SUFFIX : SIZED_SUFFIX, text, body.end + exponent.length)
    : '';
  const isOctal = notation.hasBareOctals && body.base === 10 && /^0[0-7]+$/.test(body.whole + body.point + exponent);

  const signEnd = isAnyAt(CURRENCIES, text, body.start - 1) && notation.marks ? body.start - 1 : body.start;
  const start = followsSign(text, signEnd) ? signEnd - 1 : body.start;
  return {
    start,
    end: body.end + exponent.length + suffix.length,
    sign: start < body.start ? text.charAt(start) : '',
    currency: text.slice(start + 1, body.start),
    isMoney: signEnd < body.start || isAnyAt(CURRENCIES, text, body.end + Number(text[body.end] === ' ')),
    prefix: isOctal ? '0' : body.prefix,
    base: isOctal ? 8 : body.base,
    whole: isOctal ? body.whole.slice(1) : body.whole,
    grouping: body.grouping,
    point: body.point,
    fraction: body.fraction,
    fractionGrouping: body.fractionGrouping,
    exponent,
    suffix,
  };
}

function prefixedAt(text: string, start: number): Body | undefined {
  if (text[start] !== '0' || /[\da-z]/i.test(text.charAt(start - 1))) return undefined;
  const written = matchAt(PREFIXED, text, start);
  const base = PREFIXES.get(written.slice(0, 2).toLowerCase());
  if (!base) return undefined;
  const prefix = written.slice(0, written[2] === '_' ? 3 : 2);
  const groups = written.slice(prefix.length).split(/[_']/);
  const grouping = groupingOf(groups, written.includes("'") ? "'" : '_');
  const end = start + written.length;
  return { start, end, prefix, base, whole: groups.join(''), grouping, point: '', fraction: '' };
}
