import { errorAt, type TextwrightError } from '../../error';
import { TextBuilder } from '../../text/builder';

/** Reads from the quotation mark at `opening` to just past its partner. A doubled or escaped mark stands for itself. */
export function readQuoted(text: string, opening: number, mark: string, escape = mark): { value: string; end: number } {
  const closing = closingQuote(text, opening, mark, escape);
  const inside = text.slice(opening + mark.length, closing);
  const value = new TextBuilder();
  let copied = 0;
  for (let at = 0; at < inside.length; at++) {
    const sign = inside.startsWith(mark, at) ? mark : inside.startsWith(escape, at) ? escape : undefined;
    if (sign === undefined) continue;
    value.add(inside.slice(copied, at));
    at = copied = at + sign.length;
  }
  return { value: value.add(inside.slice(copied)).toString(), end: closing + mark.length };
}

export function closingQuote(text: string, opening: number, mark: string, escape = mark): number {
  const closing = findClosingQuote(text, opening, mark, escape);
  if (closing < 0) throw unclosedQuote(text, opening);
  return closing;
}

/** -1 if the quote is not closed. */
export function findClosingQuote(text: string, opening: number, mark: string, escape: string): number {
  for (let from = opening + mark.length; ;) {
    const found = text.indexOf(mark, from);
    if (found < 0) return found;
    let isEscaped = false;
    for (let at = found - escape.length; at >= from && text.startsWith(escape, at); at -= escape.length) {
      isEscaped = !isEscaped;
    }
    from = found + mark.length;
    if (isEscaped) continue;
    if (!text.startsWith(mark, from)) return found;
    from += mark.length;
  }
}

export function unclosedQuote(text: string, opening: number): TextwrightError {
  return errorAt(text, opening, 'The quote that opens here is not closed. Close it, and double any quote inside.');
}

/** Puts a value in quotes, doubling those inside it. */
export function enquote(value: string, mark = '"'): string {
  return mark + value.replaceAll(mark, () => mark + mark) + mark;
}
