// What each code point is to a word. Scanners ask this table, because a Unicode regex is slow to compile and to run,
// and overflows its stack on a word of some megabytes. An entry is filled when it is first asked for.

// Each kind is a bit, so that one test can ask about several.
export const LOWER = 1;
export const UPPER = 2;
/** A letter that has no other case, as in most scripts, and as `ℝ`. */
const CASELESS = 4;
export const DIGIT = 8;
/** Belongs to the character before it: a combining mark, a joiner, a skin tone or a soft hyphen. */
export const ATTACHED = 16;
/** A space of any width, but not a tab or a line break. */
export const SPACE = 32;
export const OTHER = 64;

export const LETTER = LOWER | UPPER | CASELESS;
export const ALPHANUMERIC = LETTER | DIGIT;

const PATTERNS = [
  [ATTACHED, String.raw`\p{M}|\p{Grapheme_Extend}|\p{Emoji_Modifier}|[\u00ad\u0e33\u0eb3\u2060]|\u200d`],
  [UPPER, String.raw`(?=\p{L})\p{Changes_When_Lowercased}`],
  [LOWER, String.raw`(?=\p{L})\p{Changes_When_Uppercased}`],
  [CASELESS, String.raw`\p{L}`],
  [DIGIT, String.raw`\p{N}`],
  [SPACE, String.raw`\p{Zs}`],
] as const;

// Memory that is never written to costs nothing.
const kinds = new Uint8Array(0x110000);
let tests: { kind: number; regex: RegExp }[] | undefined;

export function kindOf(codePoint: number): number {
  return kinds[codePoint] || classify(codePoint);
}

/** The kind of the code point that the unit at `offset` is part of; `OTHER` outside the text. */
export function kindAt(text: string, offset: number): number {
  if (offset < 0 || offset >= text.length) return OTHER;
  const unit = text.charCodeAt(offset);
  return (unit & 0xf800) === 0xd800 ? kindOfPair(text, offset, unit) : kindOf(unit);
}

/** The kind of the character that ends at `offset`, looking past what is attached to it. */
export function kindBefore(text: string, offset: number): number {
  let kind = kindAt(text, --offset);
  while (kind === ATTACHED) kind = kindAt(text, --offset);
  return kind;
}

/** Whether a letter or a digit, with whatever is attached to it, ends at `offset`. */
export function followsWord(text: string, offset: number): boolean {
  return (kindBefore(text, offset) & ALPHANUMERIC) !== 0;
}

/** Whether a letter or a digit starts at `offset`. */
export function precedesWord(text: string, offset: number): boolean {
  return (kindAt(text, offset) & ALPHANUMERIC) !== 0;
}

/** The first offset from `start` on whose kind is not among `wanted`, or else `end`. */
export function skipKinds(text: string, start: number, wanted: number, end = text.length): number {
  while (start < end && kindAt(text, start) & wanted) start++;
  return start;
}

/** The first offset from `start` on whose kind is among `wanted`, or else `end`. */
export function findKind(text: string, start: number, wanted: number, end = text.length): number {
  return skipKinds(text, start, ~wanted, end);
}

function kindOfPair(text: string, offset: number, unit: number): number {
  const codePoint = text.codePointAt(unit < 0xdc00 ? offset : offset - 1) ?? 0;
  return codePoint > 0xffff ? kindOf(codePoint) : OTHER;
}

function classify(codePoint: number): number {
  tests ??= PATTERNS.map(([kind, source]) => ({ kind, regex: new RegExp(source, 'u') }));
  const text = String.fromCodePoint(codePoint);
  return (kinds[codePoint] = tests.find(({ regex }) => regex.test(text))?.kind ?? OTHER);
}
