import { ALPHANUMERIC, ATTACHED, kindAt, skipKinds } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { endsWhole, followsSign, isBetweenDigits, isDigitAt } from './edges';
import type { Notation } from './notation';
import { numberAt } from './readNumbers';

/** A word that may be a number in some base. */
export interface BaseWord extends Span {
  readonly sign: string;
  /** With any prefix and fraction, but without the marks between its groups. */
  readonly digits: string;
  readonly suffix: string;
}

/** Whole words. Unless letters are digits too, as they are above base 10, a word may be grouped or have a suffix. */
export function* findBaseWords(text: string, notation: Notation, hasLetters: boolean): Iterable<BaseWord> {
  for (let start = 0; start < text.length; start++) {
    if (!(kindAt(text, start) & ALPHANUMERIC)) continue;
    let end = wordEnd(text, start);
    const numeral = isDigitAt(text, start) ? numberAt(text, start, notation) : undefined;
    const isRead =
      numeral &&
      numeral.end >= end &&
      !numeral.point &&
      !numeral.exponent &&
      (!hasLetters || /x/i.test(numeral.prefix));
    if (isRead) {
      end = numeral.end;
    } else if (isBetweenDigits('.', text, end) && !isBetweenDigits('.', text, start - 1)) {
      const fractionEnd = wordEnd(text, end + 1);
      if (!isBetweenDigits('.', text, fractionEnd)) end = fractionEnd;
    }
    if (numeral?.point && numeral.grouping) end = Math.max(end, numeral.end);

    const sign = followsSign(text, start) ? text.charAt(start - 1) : '';
    const written = isRead ? (numeral.prefix === '0' ? '0o' : numeral.prefix) + numeral.whole : text.slice(start, end);
    const word = {
      start: start - sign.length,
      end,
      sign,
      digits: written.replaceAll('_', ''),
      suffix: isRead ? numeral.suffix : '',
    };
    if (endsWhole(text, start, end)) yield word;
    start = end;
  }
}

function wordEnd(text: string, start: number): number {
  for (let end = start; ; end++) {
    end = skipKinds(text, end, ALPHANUMERIC | ATTACHED);
    if (text[end] !== '_' || !(kindAt(text, end + 1) & ALPHANUMERIC)) return end;
  }
}
