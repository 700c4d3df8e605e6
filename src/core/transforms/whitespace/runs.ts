import { TextBuilder } from '../../text/builder';
import { characterEnd } from '../../text/graphemes';
import { isWhitespace, skipWhitespace, trimEnd } from '../../text/whitespace';

/** Replaces each run of whitespace. A space that carries a combining mark is a visible character, and no part of one. */
export function replaceWhitespace(text: string, replacement: (start: number, end: number) => string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isWhitespace(text.charCodeAt(at))) continue;
    const start = isBoundary(text, at) ? at : at + 1;
    at = skipWhitespace(text, at);
    const end = isBoundary(text, at) ? at : at - 1;
    if (end <= start) continue;
    result.add(text.slice(copied, start)).add(replacement(start, end));
    copied = end;
  }
  return result.add(text.slice(copied)).toString();
}

/** Where the whitespace that opens a text ends. */
export function contentStart(text: string): number {
  const start = skipWhitespace(text);
  return isBoundary(text, start) ? start : start - 1;
}

/** Where the whitespace that closes a text starts. */
export function contentEnd(text: string): number {
  const end = trimEnd(text).length;
  return isBoundary(text, end) ? end : end + 1;
}

/** Beside whitespace, the code point before an offset is all that matters to whether a character ends there. */
function isBoundary(text: string, offset: number): boolean {
  if (offset === 0) return true;
  const before = (text.codePointAt(offset - 2) ?? 0) > 0xffff ? offset - 2 : offset - 1;
  return characterEnd(text, before) === offset;
}
