// A character is what a reader sees: a grapheme cluster. `Intl.Segmenter` knows the rules, but it is slow, and
// quadratic in older engines. So it is asked only about short pieces around code points that can join a neighbour.

const UNKNOWN = 0;
const STANDS_ALONE = 1;
const MAY_JOIN = 2;

const FIRST_COMBINING_MARK = 0x300;
const LAST_LATIN_MARK = 0x36f;
const CR = 0x0d;
const LF = 0x0a;
const FIRST_WINDOW = 6;
const MAX_REMEMBERED = 20_000;

/** These join only their own kind, so asking the segmenter about them beside a letter would not show it. */
const JOINS_ITS_KIND = /[\p{Surrogate}\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{16d40}-\u{16d7f}\u{1f1e6}-\u{1f1ff}]/u;

/** In a text without these, each unit is a character. */
const NOT_PLAIN = /[\u0300-\uffff\r]/;

let segmenter: Intl.Segmenter | undefined;
// Memory that is never written to costs nothing.
const kinds = new Uint8Array(0x110000);
// The segmenter is never asked about Latin letters, dashes and curly quotes, or the many Han characters.
kinds.fill(STANDS_ALONE, 0, FIRST_COMBINING_MARK).fill(STANDS_ALONE, 0x2010, 0x2028).fill(STANDS_ALONE, 0x4e00, 0xa000);
kinds[CR] = MAY_JOIN;
const firstLengths = new Map<string, number>();

/** The offset just past the character that starts at `start`. */
export function characterEnd(text: string, start: number): number {
  if (isSureBoundary(text, start + 1)) return start + 1;
  const next = nextCodePoint(text, start);
  if (isSureBoundary(text, next)) return next;
  for (let size = FIRST_WINDOW; ; size *= 2) {
    let end = next;
    while (end < start + size && !isSureBoundary(text, end)) end = nextCodePoint(text, end);
    const found = start + firstLength(text.slice(start, end));
    if (found < end || isSureBoundary(text, end)) return found;
  }
}

/** The start of the character at `offset`. `known` is a boundary at or before it, which saves looking further back. */
export function characterStart(text: string, offset: number, known = 0): number {
  let start = offset;
  while (start > known && !isSureBoundary(text, start)) start--;
  while (start < offset) {
    const end = characterEnd(text, start);
    if (end > offset) break;
    start = end;
  }
  return start;
}

/** The first character boundary at or after `offset`. */
export function boundaryFrom(text: string, offset: number, known = 0): number {
  const start = characterStart(text, offset, known);
  return start === offset ? offset : characterEnd(text, start);
}

export function splitCharacters(text: string): string[] {
  const characters: string[] = [];
  for (let start = 0; start < text.length;) characters.push(text.slice(start, (start = characterEnd(text, start))));
  return characters;
}

export function countCharacters(text: string): number {
  if (!NOT_PLAIN.test(text)) return text.length;
  let count = 0;
  for (let start = 0; start < text.length; start = characterEnd(text, start)) count++;
  return count;
}

/** Where each character starts. On a huge text this takes far less memory than a string for each. */
export function characterStarts(text: string): Int32Array {
  const starts = new Int32Array(countCharacters(text));
  for (let index = 1; index < starts.length; index++) starts[index] = characterEnd(text, starts[index - 1] ?? 0);
  return starts;
}

/** The offset `count` characters on from `start`, or the text's end. */
export function skipCharacters(text: string, count: number, start = 0): number {
  for (; count > 0 && start < text.length; count--) start = characterEnd(text, start);
  return start;
}

/** The first `count` characters, with an ellipsis if there were more. */
export function shorten(text: string, count: number): string {
  const end = skipCharacters(text, count);
  return end < text.length ? `${text.slice(0, end)}…` : text;
}

function nextCodePoint(text: string, offset: number): number {
  return offset + ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);
}

/** Whether the two code points around `offset` are enough to tell that a character ends there. */
function isSureBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  const isPlain =
    kinds[text.charCodeAt(offset - 1)] === STANDS_ALONE && kinds[text.charCodeAt(offset)] === STANDS_ALONE;
  return isPlain || partsCodePoints(text, offset);
}

/** Kept apart from the common case, which is then small enough for the engine to inline into every loop. */
function partsCodePoints(text: string, offset: number): boolean {
  const unitBefore = text.charCodeAt(offset - 1);
  const after = text.codePointAt(offset) ?? 0;
  if (unitBefore === CR) return after !== LF;
  if (unitBefore === LF || after === LF) return true;
  if (unitBefore <= LAST_LATIN_MARK && after < FIRST_COMBINING_MARK) return true;
  if (nextCodePoint(text, offset - 1) > offset) return false;
  const before = nextCodePoint(text, offset - 2) === offset ? (text.codePointAt(offset - 2) ?? 0) : unitBefore;
  return standsAlone(before) && standsAlone(after);
}

function standsAlone(codePoint: number): boolean {
  if (kinds[codePoint] === UNKNOWN) {
    const text = String.fromCodePoint(codePoint);
    const joins = JOINS_ITS_KIND.test(text) || firstLength(`a${text}`) > 1 || firstLength(`${text}a`) > text.length;
    kinds[codePoint] = joins ? MAY_JOIN : STANDS_ALONE;
  }
  return kinds[codePoint] === STANDS_ALONE;
}

/** The length of a piece's first character. */
function firstLength(piece: string): number {
  let length = firstLengths.get(piece);
  if (length === undefined) {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
    length = segmenter.segment(piece).containing(0)?.segment.length ?? 0;
    if (firstLengths.size === MAX_REMEMBERED) firstLengths.clear();
    // A slice of 13 units or more would keep its whole document in memory.
    if (piece.length < 13) firstLengths.set(piece, length);
  }
  return length;
}
