// Fields and brackets as any line may have them. Unlike a table's reader, these take broken quoting as it comes.

import type { Span } from '../../text/matching';
import { isWhitespace } from '../../text/whitespace';

const TABLE_DELIMITERS = ',;|\t';

/** What stands between the delimiters, without the spaces around it. A table's quoted field may hold its delimiter. */
export function findFields(text: string, delimiter: string): Span[] {
  const mayQuote = TABLE_DELIMITERS.includes(delimiter);
  const fields: Span[] = [];
  for (let start = 0; ;) {
    while (isWhitespace(text.charCodeAt(start)) && !text.startsWith(delimiter, start)) start++;
    const closing = mayQuote && text[start] === '"' ? closingQuote(text, start) : -1;
    const next = text.indexOf(delimiter, Math.max(start, closing));
    let end = next < 0 ? text.length : next;
    while (end > start && isWhitespace(text.charCodeAt(end - 1))) end--;
    const isQuoted = closing > start && closing === end - 1;
    fields.push(isQuoted ? { start: start + 1, end: closing } : { start, end });
    if (next < 0) return fields;
    start = next + delimiter.length;
  }
}

/** The outermost stretches that a pair of marks, such as `()` or `""`, encloses, with the marks. */
export function findEnclosed(text: string, [opener = '', closer = '']: string): Span[] {
  const spans: Span[] = [];
  for (let start = text.indexOf(opener); start >= 0; start = text.indexOf(opener, start + 1)) {
    const closing = opener === closer ? closingQuote(text, start) : closingBracket(text, start, closer);
    if (closing < 0) break;
    spans.push({ start, end: closing + 1 });
    start = closing;
  }
  return spans;
}

function closingQuote(text: string, opening: number): number {
  for (let at = opening + 1; at < text.length; at++) {
    if (text[at] === '\\' && at + 2 < text.length) at++;
    else if (text[at] === text[opening] && text[++at] !== text[opening]) return at - 1;
  }
  return -1;
}

function closingBracket(text: string, opening: number, closer: string): number {
  for (let at = opening, depth = 0; at < text.length; at++) {
    if (text[at] === text[opening]) depth++;
    else if (text[at] === closer && --depth === 0) return at;
  }
  return -1;
}
