import { errorAt } from '../../error';
import { TextBuilder } from '../../text/builder';
import type { Caret } from '../../text/carets';
import { boundaryFrom } from '../../text/graphemes';
import { ALPHANUMERIC, ATTACHED, kindAt, skipKinds } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { trim } from '../../text/whitespace';

/** Finds numbers in a text, from left to right, each with its sign. */
export type NumberFinder = (text: string) => Iterable<Span>;

const PREFIXED_OR_DIGITS = /(?<![\da-z])0(?:x[\da-f]+|b[01]+|o[0-7]+)(?![\da-z])|\d+/gi;
const DIGITS = /\d+/y;

/** Decimal numbers, also inside names, and those that open with `0x`, `0b` or `0o`. */
export function* findNumbers(text: string): Iterable<Span> {
  for (let end = 0; ;) {
    PREFIXED_OR_DIGITS.lastIndex = end;
    const found = PREFIXED_OR_DIGITS.exec(text);
    if (!found) return;
    let start = found.index;
    end = start + found[0].length;
    // Between the parts of `1.2.3` a dot is no decimal point.
    if (!/\D/.test(found[0]) && !isPoint(text, start - 1)) {
      const fractionEnd = isPoint(text, end) ? digitsEnd(text, end + 1) : end;
      if (fractionEnd > end && !isPoint(text, fractionEnd)) end = fractionEnd;
      else if (fractionEnd === end && text[start - 1] === '.' && !followsOperand(text, start - 1)) start--;
    }
    if (isWhole(text, start, end)) yield { start: withSign(text, start), end };
  }
}

/** Whole words, any of which may be a number in some base. `_` may group digits, and a fraction is part of the word. */
export function* findNumerals(text: string): Iterable<Span> {
  for (let start = 0; start < text.length; start++) {
    if (!(kindAt(text, start) & ALPHANUMERIC)) continue;
    let end = numeralEnd(text, start);
    if (isPoint(text, end) && !isPoint(text, start - 1)) {
      const fractionEnd = numeralEnd(text, end + 1);
      if (!isPoint(text, fractionEnd)) end = fractionEnd;
    }
    if (isWhole(text, start, end)) yield { start: withSign(text, start), end };
    start = end;
  }
}

export function numberAtCaret(find: NumberFinder, isNumber: (text: string) => boolean = () => true): Caret {
  return {
    noun: 'number',
    spanAt(line, offset) {
      for (const span of find(line)) {
        if (span.start > offset) break;
        if (span.end >= offset && isNumber(line.slice(span.start, span.end))) return span;
      }
      return undefined;
    },
  };
}

/** Rewrites each number, or tells the user that there is none. `rewrite` gives nothing for what is not one after all. */
export function rewriteNumbers(
  find: NumberFinder,
  { note }: { readonly note: (message: string) => void },
  rewrite: (number: string, fail: (reason: string) => Error, isAlone: boolean) => string | undefined,
): (text: string) => string {
  return (text) => {
    const result = new TextBuilder();
    const { length } = trim(text);
    let copied = 0;
    for (const { start, end } of find(text)) {
      const fail = (reason: string) => errorAt(text, start, reason);
      const rewritten = rewrite(text.slice(start, end), fail, end - start === length);
      if (rewritten === undefined) continue;
      result.add(text.slice(copied, start)).add(rewritten);
      copied = end;
    }
    if (copied === 0) note('No number found.');
    return result.add(text.slice(copied)).toString();
  };
}

/** Parts a number into its sign, if it has one, and the rest. */
export function splitSign(number: string): [sign: string, unsigned: string] {
  const length = /^[-+−]/.test(number) ? 1 : 0;
  return [number.slice(0, length), number.slice(length)];
}

/** In `x = -5` the hyphen is a sign. In `a-5`, `f(x)-5`, `--5` and `2024-05` it is not. */
function withSign(text: string, start: number): number {
  const isLoneSign = /[-+−]/.test(text.charAt(start - 1)) && text[start - 2] !== text[start - 1];
  return isLoneSign && !followsOperand(text, start - 1) ? start - 1 : start;
}

function followsOperand(text: string, offset: number): boolean {
  return (kindAt(text, offset - 1) & (ALPHANUMERIC | ATTACHED)) !== 0 || /[_.%)\]}]/.test(text.charAt(offset - 1));
}

/** Whether a dot stands between two digits. */
function isPoint(text: string, offset: number): boolean {
  return text[offset] === '.' && /^\d\.\d/.test(text.substring(offset - 1, offset + 2));
}

/** The digit of a keycap emoji is no number. */
function isWhole(text: string, start: number, end: number): boolean {
  return boundaryFrom(text, end, start) === end;
}

function digitsEnd(text: string, start: number): number {
  DIGITS.lastIndex = start;
  return DIGITS.test(text) ? DIGITS.lastIndex : start;
}

function numeralEnd(text: string, start: number): number {
  for (let end = start; ; end++) {
    end = skipKinds(text, end, ALPHANUMERIC | ATTACHED);
    if (text[end] !== '_' || !(kindAt(text, end + 1) & ALPHANUMERIC)) return end;
  }
}
