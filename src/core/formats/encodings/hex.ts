import { errorAt } from '../../error';
import { isWhitespace, skipWhitespace } from '../../text/whitespace';
import { foreignCharacter, type ReadBytes } from './bytes';
import type { Wrapping } from './copied';

const SEPARATORS = ':,-';
const PREFIX = /[0\\]x(?=[\da-f])/iy;
const NO_DIGIT = /[0\\]x|[^\da-f]/gi;

export const HEX_WRAPPING: Wrapping = {
  // One byte to a line, the rows of dumps, and the columns of mail.
  widths: [2, 32, 60, 64, 76, 80],
  widthOf: (line) => line.replace(NO_DIGIT, '').length,
  endOf: (line) => (/[:,-]$/.test(line) || HEX_WRAPPING.widthOf(line) % 2 > 0 ? 'cut' : 'open'),
};

export function readHex(text: string): ReadBytes {
  const bytes = new Uint8Array(text.length >> 1);
  let length = 0;
  visitBytes(text, (byte) => (bytes[length++] = byte));
  return { bytes: bytes.subarray(0, length), offsetOf: (index) => byteOffset(text, index) };
}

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
