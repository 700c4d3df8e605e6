import { errorAt } from '../../error';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';
import { isWhitespace } from '../../text/whitespace';
import { decodeBytes, foreignCharacter, writeDigits } from './bytes';

const STANDARD = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const URL_SAFE = `${STANDARD.slice(0, -2)}-_`;

let digitValues: Int8Array | undefined;

export const base64Encode = defineTransform({
  id: 'base64Encode',
  title: 'Encode Base64',
  summary: 'Writes the UTF-8 bytes of the text as Base64.',
  keywords: ['b64', 'btoa', 'base64url'],
  options: {
    urlSafe: { type: 'boolean', description: 'Write - and _ for + and /, and leave out the padding.' },
  },
  examples: [
    { input: 'café?', output: 'Y2Fmw6k/' },
    { input: 'café?!', options: { urlSafe: true }, output: 'Y2Fmw6k_IQ' },
  ],
  sees: 'verbatim',
  prepare:
    ({ urlSafe }) =>
    (text) => {
      const digits = writeDigits(toUtf8(text), urlSafe ? URL_SAFE : STANDARD, 6);
      return urlSafe ? digits : digits + '='.repeat(paddingAfter(digits.length));
    },
});

export const base64Decode = defineTransform({
  id: 'base64Decode',
  title: 'Decode Base64',
  summary: 'Reads Base64 as UTF-8 text.',
  details: 'Takes either alphabet, missing padding and wrapped lines. Bytes that are not UTF-8 are an error.',
  keywords: ['b64', 'atob', 'base64url'],
  examples: [{ input: 'Y2Fmw6k/', output: 'café?' }],
  sees: 'verbatim',
  prepare: () => decodeBase64,
});

export function decodeBase64(text: string): string {
  const bytes = new Uint8Array(Math.floor((text.length * 3) / 4));
  let length = 0;
  let digits = 0;
  let padding = 0;
  let bits = 0;
  for (let at = 0; at < text.length; at++) {
    const value = digitValue(text, at);
    if (value >= 0) {
      if (padding > 0) throw errorAt(text, at, 'The Base64 goes on after its = padding. Decode each value on its own.');
      bits = (bits << 6) | value;
      // Every digit of a group but the first completes a byte.
      if (digits++ % 4 > 0) bytes[length++] = bits >> (2 * paddingAfter(digits));
    } else if (text[at] === '=') {
      if (++padding > paddingAfter(digits)) throw errorAt(text, at, 'This = is more padding than the Base64 needs.');
    } else if (!isWhitespace(text.charCodeAt(at))) {
      throw foreignCharacter(text, at, 'a Base64 character');
    }
  }
  if (digits % 4 === 1) {
    throw errorAt(text, digitOffset(text, digits - 1), 'The Base64 is cut short: its last character is not a byte.');
  }
  return decodeBytes(text, {
    bytes: bytes.subarray(0, length),
    offsetOf: (index) => digitOffset(text, Math.floor((index * 4) / 3)),
  });
}

function paddingAfter(digits: number): number {
  return -digits & 3;
}

/** The value of the digit at `offset` in either alphabet, or -1. */
function digitValue(text: string, offset: number): number {
  digitValues ??= new Int8Array(0x80).map((_, unit) =>
    Math.max(STANDARD.indexOf(String.fromCharCode(unit)), URL_SAFE.indexOf(String.fromCharCode(unit))),
  );
  return digitValues[text.charCodeAt(offset)] ?? -1;
}

function digitOffset(text: string, index: number): number {
  let offset = 0;
  while (digitValue(text, offset) < 0 || index-- > 0) offset++;
  return offset;
}
