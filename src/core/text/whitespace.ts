// Whitespace is Unicode's White_Space. JavaScript's `\s` and `trim` differ: they take U+FEFF and leave U+0085.

import { TextBuilder } from './builder';
import { characterEnd } from './graphemes';

const WHITESPACE = /\p{White_Space}/u;

export function isWhitespace(unit: number): boolean {
  if (unit < 0x80) return unit === 0x20 || (unit >= 0x09 && unit <= 0x0d);
  if (unit < 0x1680) return unit === 0x85 || unit === 0xa0;
  return unit <= 0x3000 && WHITESPACE.test(String.fromCharCode(unit));
}

/** The offset of the first unit from `start` on that is not whitespace. */
export function skipWhitespace(text: string, start = 0): number {
  while (start < text.length && isWhitespace(text.charCodeAt(start))) start++;
  return start;
}

export function isBlank(text: string): boolean {
  return skipWhitespace(text) === text.length;
}

/** Where the whitespace that opens a text ends. A space that carries a combining mark is a visible character. */
export function contentStart(text: string): number {
  const start = skipWhitespace(text);
  return isCharacterEdge(text, start) ? start : start - 1;
}

/** Where the whitespace that closes a text starts. A loop, because a regex that ends in `+$` is quadratic. */
export function contentEnd(text: string): number {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return end === text.length || isCharacterEdge(text, end) ? end : end + 1;
}

export function indentationOf(line: string): string {
  return line.slice(0, contentStart(line));
}

export function trimStart(text: string): string {
  return text.slice(contentStart(text));
}

export function trimEnd(text: string): string {
  return text.slice(0, contentEnd(text));
}

export function trim(text: string): string {
  return trimEnd(trimStart(text));
}

/** Replaces each run of whitespace. */
export function replaceWhitespace(text: string, replacement: (start: number, end: number) => string): string {
  const result = new TextBuilder();
  let copied = 0;
  for (let at = 0; at < text.length; at++) {
    if (!isWhitespace(text.charCodeAt(at))) continue;
    const start = isCharacterEdge(text, at) ? at : at + 1;
    at = skipWhitespace(text, at);
    const end = isCharacterEdge(text, at) ? at : at - 1;
    if (end <= start) continue;
    const replaced = replacement(start, end);
    if (end === start + 1 && replaced === text[start]) continue;
    result.add(text.slice(copied, start)).add(replaced);
    copied = end;
  }
  return copied === 0 ? text : result.add(text.slice(copied)).toString();
}

/** Beside whitespace, the code point before an offset is all that matters to whether a character ends there. */
function isCharacterEdge(text: string, offset: number): boolean {
  if (offset === 0) return true;
  const before = offset > 1 && (text.codePointAt(offset - 2) ?? 0) > 0xffff ? offset - 2 : offset - 1;
  return characterEnd(text, before) === offset;
}
