import { errorAt } from '../../error';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';
import { isWhitespace, skipWhitespace } from '../../text/whitespace';
import { decodeBytes, foreignCharacter, writeDigits } from './bytes';

const SEPARATORS = ':,-';
const PREFIX = /[0\\]x(?=[\da-f])/iy;

export const hexEncode = defineTransform({
  id: 'hexEncode',
  title: 'Encode Hex',
  summary: 'Writes the UTF-8 bytes of the text as hex digits.',
  keywords: ['hexadecimal', 'bytes', 'base16'],
  examples: [{ input: 'café', output: '636166c3a9' }],
  sees: 'verbatim',
  prepare: () => (text) => writeDigits(toUtf8(text), '0123456789abcdef', 4),
});

export const hexDecode = defineTransform({
  id: 'hexDecode',
  title: 'Decode Hex',
  summary: 'Reads hex digits as UTF-8 text.',
  details:
    'Takes either case, wrapped lines, `0x` or `\\x` before bytes, and spaces, `:`, `,` or `-` between them. ' +
    'Bytes that are not UTF-8 are an error.',
  keywords: ['hexadecimal', 'bytes', 'base16'],
  examples: [{ input: '63 61 66 C3 A9', output: 'café' }],
  sees: 'verbatim',
  prepare: () => (text) => {
    const bytes = new Uint8Array(text.length >> 1);
    let length = 0;
    visitBytes(text, (byte) => (bytes[length++] = byte));
    return decodeBytes(text, { bytes: bytes.subarray(0, length), offsetOf: (index) => byteOffset(text, index) });
  },
});

function visitBytes(text: string, visit: (byte: number, offset: number) => void): void {
  for (let at = 0; at < text.length; at++) {
    const high = digitValue(text, at);
    if (high <= 0 && isPrefixAt(text, at)) {
      at++;
    } else if (high >= 0) {
      const second = secondDigitOffset(text, at);
      visit((high << 4) | digitValue(text, second), at);
      at = second;
    } else if (!isSeparatorAt(text, at)) {
      throw foreignCharacter(text, at, 'a hex digit');
    }
  }
}

/** A wrapped line may end inside a byte. Any other gap there, as in `9 a`, means that a digit is missing. */
function secondDigitOffset(text: string, first: number): number {
  const next = skipWhitespace(text, first + 1);
  if (digitValue(text, next) >= 0 && (next === first + 1 || text.slice(first, next).includes('\n'))) return next;
  throw isSeparatorAt(text, first + 1) || first + 1 === text.length
    ? errorAt(text, first, 'This hex digit stands alone, and a byte takes two.')
    : foreignCharacter(text, first + 1, 'a hex digit');
}

function byteOffset(text: string, index: number): number {
  let found = 0;
  visitBytes(text, (_byte, offset) => {
    if (index-- === 0) found = offset;
  });
  return found;
}

function digitValue(text: string, offset: number): number {
  const unit = text.charCodeAt(offset);
  if (unit >= 0x30 && unit <= 0x39) return unit - 0x30;
  const lower = unit | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : -1;
}

function isPrefixAt(text: string, offset: number): boolean {
  PREFIX.lastIndex = offset;
  return PREFIX.test(text);
}

function isSeparatorAt(text: string, offset: number): boolean {
  return isWhitespace(text.charCodeAt(offset)) || SEPARATORS.includes(text.charAt(offset));
}
