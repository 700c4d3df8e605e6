// Which of a text's numbers are meant, for each kind of work.

import { findKind, LETTER } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { findColors } from '../colors';
import { findDates } from '../dates';
import { findCompounds, type Compound } from './compounds';
import { isBetweenDigits, isDigitAt } from './edges';
import type { Notation } from './notation';
import type { Numeral } from './numeral';
import { readNumbers } from './readNumbers';

/** What can be counted on from: every number, where a date, a time or an address is one thing. */
export function* findCountables(text: string, notation: Notation): Iterable<Numeral | Compound> {
  const compounds = (notation.isPlain ? [] : findCompounds(text))[Symbol.iterator]();
  let next = compounds.next();
  let passed = 0;
  for (const numeral of readNumbers(text, notation)) {
    for (; !next.done && next.value.start < numeral.end; next = compounds.next()) {
      if (next.value.start >= passed) yield next.value;
      passed = next.value.end;
    }
    if (numeral.start < passed) continue;
    passed = numeral.end;
    yield numeral;
  }
}

/**
 * The numbers that are amounts, and no parts of a date, a time, a version or a hex colour. Those in names, as in `h1`,
 * count only where there are no others.
 */
export function* findAmounts(text: string, notation: Notation): Iterable<Numeral> {
  if (notation.isCode || notation.isPlain) {
    yield* readNumbers(text, notation);
    return;
  }
  let hasAmount = false;
  for (const numeral of outsideOthers(text, notation)) {
    if (isInName(text, numeral)) continue;
    hasAmount = true;
    yield numeral;
  }
  if (!hasAmount) yield* outsideOthers(text, notation);
}

/** The second number of `1920x1080` is in no name, and nor is one after a word of a script without spaces. */
export function isInName(text: string, { start, sign }: Numeral): boolean {
  const isTimes = text[start - 1] === 'x' && isDigitAt(text, start - 2);
  return sign === '' && !isTimes && /[_\p{LC}]/u.test(text.charAt(start - 1));
}

function* outsideOthers(text: string, notation: Notation): Iterable<Numeral> {
  // Month names are costly to look for, and most columns of numbers have no date.
  const mayHaveDates = /\d[-/:]\d|\.\d+\./.test(text) || findKind(text, 0, LETTER) < text.length;
  const isInDate = coveredBy(
    mayHaveDates ? findDates(text) : [],
    ({ fields: { year, day, hour } }) => (year && day) !== undefined || hour !== undefined,
  );
  const isInColor = coveredBy(text.includes('#') ? findColors(text) : [], ({ notation }) => notation === 'hex');
  for (const numeral of readNumbers(text, notation)) {
    const isInVersion = isBetweenDigits('.', text, numeral.start - 1) || isBetweenDigits('.', text, numeral.end);
    if (!isInVersion && !isInDate(numeral) && !isInColor(numeral)) yield numeral;
  }
}

/** Tells of spans, asked about from left to right, whether they meet one of these that `counts`. */
function coveredBy<Found extends Span>(
  spans: Iterable<Found>,
  counts: (found: Found) => boolean,
): (span: Span) => boolean {
  const rest = spans[Symbol.iterator]();
  let next = rest.next();
  return ({ start, end }) => {
    while (!next.done && (next.value.end <= start || !counts(next.value))) next = rest.next();
    return !next.done && next.value.start < end;
  };
}
