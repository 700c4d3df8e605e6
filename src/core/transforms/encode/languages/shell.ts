import { errorAt } from '../../../error';
import { decodeBytes } from '../../../formats/encodings/bytes';
import { TextBuilder } from '../../../text/builder';
import { replaceEach } from '../../../text/replaceEach';
import { toUtf8 } from '../../../text/utf8';
import { CONTROLS, readCodePoint } from './backslashes';
import type { Language } from './language';

/** zsh expands a word that opens with `=`. */
const PLAIN_WORD = /^(?!=)[\w@%+=:,./-]+$/;
const QUOTING = /\\(\r\n|[^])|\$?'|"/g;
const DOUBLE_QUOTED_ESCAPE = /\\(?:\r?\n|([$`"\\]))/g;
const DOLLAR_QUOTED_PART =
  /\\(?:(x[\da-fA-F]{1,2}|[0-3][0-7]{2}|[0-7]{1,2})|(u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8})|([abefnrtv\\'"?]))|\\|[^\\]+/g;

/** One word of a POSIX shell. Reading also knows the `$'…'` of bash, and expands nothing. */
export function shell(): Language {
  return {
    escape: (text) => (PLAIN_WORD.test(text) ? text : `'${replaceEach(text, /'/g, () => String.raw`'\''`)}'`),
    unescape: removeQuoting,
  };
}

function removeQuoting(text: string): string {
  const result = new TextBuilder();
  for (let copied = 0; ;) {
    QUOTING.lastIndex = copied;
    const match = QUOTING.exec(text);
    if (!match) return result.add(text.slice(copied)).toString();
    const { 0: opener, 1: escaped, index } = match;
    result.add(text.slice(copied, index));
    copied = index + opener.length;

    if (escaped === undefined) {
      const end = closingQuote(text, index, opener);
      result.add(readQuoted(text, opener, copied, end));
      copied = end + 1;
    } else if (!escaped.endsWith('\n')) {
      result.add(escaped);
    }
  }
}

function closingQuote(text: string, start: number, opener: string): number {
  for (let at = start + opener.length; at < text.length; at++) {
    if (text[at] === opener.at(-1)) return at;
    if (text[at] === '\\' && opener !== "'") at++;
  }
  throw errorAt(text, start, 'The quote that opens here is not closed.');
}

function readQuoted(text: string, opener: string, start: number, end: number): string {
  const inside = text.slice(start, end);
  if (opener === "'") return inside;
  if (opener === '"') return replaceEach(inside, DOUBLE_QUOTED_ESCAPE, ([, character = '']) => character);
  return decodeBytes(text, { bytes: dollarQuotedBytes(text, start, inside), offsetOf: () => start });
}

/** Hex and octal escapes give single bytes here, so a character may take several. */
function dollarQuotedBytes(text: string, start: number, inside: string): Uint8Array {
  const bytes = new Uint8Array(inside.length * 3);
  let length = 0;
  for (const { 0: written, 1: byte, 2: codePoint, 3: letter, index } of inside.matchAll(DOLLAR_QUOTED_PART)) {
    const digits = byte ?? codePoint;
    let meaning = letter === undefined ? written : (CONTROLS[letter] ?? letter);
    if (digits !== undefined) meaning = readCodePoint(text, start + index, digits);
    if (!meaning.isWellFormed()) throw errorAt(text, start + index, 'This is half of a character (a lone surrogate).');
    const part = byte === undefined ? toUtf8(meaning) : [meaning.charCodeAt(0)];
    bytes.set(part, length);
    length += part.length;
  }
  return bytes.subarray(0, length);
}
