// Base64 and Base32: bytes written as digits of some bits each, and padded to whole groups.

import { errorAt } from '../../error';
import { checkOutputLength } from '../../limits';
import { fromUtf8 } from '../../text/utf8';
import { isWhitespace } from '../../text/whitespace';
import { decodeBytes, foreignCharacter, type ReadBytes } from './bytes';
import type { Wrapping } from './copied';

export interface Base {
  readonly name: string;
  readonly bits: number;
  /** How many digits make whole bytes. */
  readonly group: number;
  readonly alphabet: string;
  /** Another alphabet that is read as well. */
  readonly variant: string;
}

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const SMALL_LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export const BASE64_URL = `${CAPITALS}${SMALL_LETTERS}0123456789-_`;
export const BASE64: Base = {
  name: 'Base64',
  bits: 6,
  group: 4,
  alphabet: `${CAPITALS}${SMALL_LETTERS}0123456789+/`,
  variant: BASE64_URL,
};
export const BASE32: Base = {
  name: 'Base32',
  bits: 5,
  group: 8,
  alphabet: `${CAPITALS}234567`,
  variant: `${SMALL_LETTERS}234567`,
};

const valueTables = new Map<Base, Int8Array>();

/** Writes bytes as digits of `bits` bits each, filling the last digit with zeros. */
export function writeDigits(bytes: Uint8Array, alphabet: string, bits: number): string {
  const length = Math.ceil((bytes.length * 8) / bits);
  checkOutputLength(length);
  const digits = new Uint8Array(length);
  const mask = (1 << bits) - 1;
  for (let index = 0, position = 0; index < length; index++, position += bits) {
    const pair = ((bytes[position >> 3] ?? 0) << 8) | (bytes[(position >> 3) + 1] ?? 0);
    digits[index] = alphabet.charCodeAt((pair >> (16 - bits - (position & 7))) & mask);
  }
  return fromUtf8(digits);
}

export function writePadded(bytes: Uint8Array, base: Base): string {
  const digits = writeDigits(bytes, base.alphabet, base.bits);
  return digits + '='.repeat(paddingAfter(digits.length, base));
}

/** Reads one value. Whitespace inside it and missing padding are fine. */
export function readDigits(text: string, base: Base): ReadBytes {
  const { name, bits } = base;
  const values = valuesOf(base);
  const bytes = new Uint8Array(Math.floor((text.length * bits) / 8));
  let length = 0;
  let digits = 0;
  let padding = 0;
  let held = 0;
  let heldBits = 0;
  for (let at = 0; at < text.length; at++) {
    const value = values[text.charCodeAt(at)] ?? -1;
    if (value >= 0) {
      if (padding > 0)
        throw errorAt(text, at, `The ${name} goes on after its = padding. Put each value on its own line.`);
      digits++;
      held = (held << bits) | value;
      if ((heldBits += bits) >= 8) bytes[length++] = held >> (heldBits -= 8);
    } else if (text[at] === '=') {
      if (++padding > paddingAfter(digits, base))
        throw errorAt(text, at, `This = is more padding than the ${name} needs.`);
    } else if (!isWhitespace(text.charCodeAt(at))) {
      throw foreignCharacter(text, at, `a ${name} character`);
    }
  }
  const offsetOfDigit = (index: number) => {
    let offset = 0;
    while (offset < text.length && ((values[text.charCodeAt(offset)] ?? -1) < 0 || index-- > 0)) offset++;
    return offset;
  };
  if (heldBits >= bits) {
    throw errorAt(text, offsetOfDigit(digits - 1), `The ${name} is cut short: its last character is not a byte.`);
  }
  return { bytes: bytes.subarray(0, length), offsetOf: (index) => offsetOfDigit(Math.floor((index * 8) / bits)) };
}

/** The UTF-8 text that one value spells. */
export function decodeDigits(text: string, base: Base): string {
  return decodeBytes(text, readDigits(text, base));
}

export function wrappingOf(base: Base): Wrapping {
  const widthOf = (line: string) => line.replace(/\s/g, '').length;
  return {
    // Those of Ruby, PEM, SSH keys, MIME and terminals.
    widths: [60, 64, 70, 72, 76, 80],
    widthOf,
    endOf(line) {
      if (line.endsWith('=')) return 'closed';
      // An encoder fills its last digit with zeros, so other bits there are the start of a byte on the next line.
      const spareBits = (widthOf(line) * base.bits) % 8;
      const last = valuesOf(base)[line.charCodeAt(line.length - 1)] ?? 0;
      return spareBits >= base.bits || last % (1 << spareBits) > 0 ? 'cut' : 'open';
    },
  };
}

function paddingAfter(digits: number, { group }: Base): number {
  return -digits & (group - 1);
}

/** The value of each ASCII character as a digit, or -1. */
function valuesOf(base: Base): Int8Array {
  const valueOf = (digit: string) => Math.max(base.alphabet.indexOf(digit), base.variant.indexOf(digit));
  const values = valueTables.get(base) ?? new Int8Array(0x80).map((_, unit) => valueOf(String.fromCharCode(unit)));
  valueTables.set(base, values);
  return values;
}
