// Whitespace is Unicode's White_Space. JavaScript's `\s` and `trim` differ: they take U+FEFF and leave U+0085.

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

export function indentationOf(line: string): string {
  return line.slice(0, skipWhitespace(line));
}

export function trimStart(text: string): string {
  return text.slice(skipWhitespace(text));
}

/** A loop, because a regex that ends in `+$` is quadratic on long runs of spaces. */
export function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function trim(text: string): string {
  return trimEnd(trimStart(text));
}
