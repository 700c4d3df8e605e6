import { errorAt } from '../../../error';
import { characterEnd } from '../../../text/graphemes';
import { replaceEach } from '../../../text/replaceEach';
import { quote } from '../../../text/wording';
import type { Language } from './language';

/** A language whose escapes open with a backslash. */
interface Dialect {
  /** For messages. */
  readonly name: string;
  /** A global regex for what must be escaped. */
  readonly unsafe: RegExp;
  /** The characters that may follow a backslash alone, as `n` and `"` do. Writing prefers these. */
  readonly short: string;
  /** What may follow a backslash to give a code point: a letter and hex digits, or octal digits. */
  readonly numeric: RegExp;
  /** Whether a backslash at a line's end joins the next line on. */
  readonly continuesLines?: true;
  /** What any other escape means, given the character after the backslash. `undefined` is an error. */
  readonly other?: (character: string) => string | undefined;
}

export const CONTROLS: Readonly<Record<string, string>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  s: ' ',
  t: '\t',
  v: '\v',
};

/** Only the newest compilers read this one, so it is never written. */
const READ_ONLY = 'e';

export function backslashLanguage({ name, unsafe, short, numeric, continuesLines, other }: Dialect): Language {
  const meanings = new Map(Array.from(short, (letter) => [letter, CONTROLS[letter] ?? letter]));
  const spellings = new Map(
    [...meanings].filter(([letter]) => letter !== READ_ONLY).map(([letter, meaning]) => [meaning, `\\${letter}`]),
  );
  if (continuesLines) meanings.set('\n', '').set('\r\n', '');
  const escapes = new RegExp(String.raw`\\(?:(${numeric.source})|(\r\n|[^])|$)`, 'g');

  return {
    escape: (text) => replaceEach(text, unsafe, ([found]) => spellings.get(found) ?? unitEscape(found)),
    unescape: (text) =>
      readEscapes(text, escapes, ({ 1: digits, 2: character = '', index }) => {
        if (digits !== undefined) return readCodePoint(text, index, digits);
        const meaning = meanings.get(character) ?? other?.(character);
        if (meaning === undefined) throw errorAt(text, index, describeBadEscape(text, index, name));
        return meaning;
      }),
  };
}

/** `\u00e9`, for one UTF-16 unit. */
export function unitEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** What the escape at `offset` stands for, given its part after the backslash: `u00e9`, `u{e9}`, `xe9`, `351`. */
export function readCodePoint(text: string, offset: number, digits: string): string {
  const isOctal = /^\d/.test(digits);
  const codePoint = isOctal ? parseInt(digits, 8) : parseInt(digits.replace(/^[uUx]+\{?/, ''), 16);
  if (codePoint <= 0x10ffff) return String.fromCodePoint(codePoint);
  throw errorAt(text, offset, `${quote(`\\${digits}`)} is past U+10FFFF, the last character of Unicode.`);
}

/** Replaces each escape, and refuses one that gives half of a surrogate pair without the other half beside it. */
export function readEscapes(text: string, escapes: RegExp, read: (match: RegExpExecArray) => string): string {
  let firstHalf: RegExpExecArray | undefined;
  const lone = ({ 0: written, index }: RegExpExecArray) =>
    errorAt(text, index, `${quote(written)} is half of a character (a lone surrogate).`);

  const result = replaceEach(text, escapes, (match) => {
    const meaning = read(match);
    const half = meaning.length === 1 && !match[0].endsWith(meaning) ? meaning.charCodeAt(0) & 0xfc00 : 0;
    if (firstHalf && (half !== 0xdc00 || match.index !== firstHalf.index + firstHalf[0].length)) throw lone(firstHalf);
    if (!firstHalf && half === 0xdc00) throw lone(match);
    firstHalf = half === 0xd800 ? match : undefined;
    return meaning;
  });
  if (firstHalf) throw lone(firstHalf);
  return result;
}

function describeBadEscape(text: string, offset: number, language: string): string {
  const after = text.slice(offset + 1, characterEnd(text, offset + 1));
  if (after === '' || /^[\r\n]/.test(after)) return 'This backslash has nothing after it to escape.';
  if (after === 'N' && text[offset + 2] === '{') return 'Characters given by name, as \\N{…}, cannot be read.';
  return `${quote(`\\${after}`)} does not begin a valid ${language} escape here.`;
}
