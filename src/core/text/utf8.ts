import { errorAt } from '../error';

const LONE_SURROGATE = /\p{Surrogate}/u;

let encoder: TextEncoder | undefined;
let decoder: TextDecoder | undefined;

/** Refuses a text that has no UTF-8 form, which the platform would mend with U+FFFD and no word. */
export function checkWellFormed(text: string): void {
  if (text.isWellFormed()) return;
  throw errorAt(text, text.search(LONE_SURROGATE), 'This is half of a character (a lone surrogate).');
}

export function toUtf8(text: string): Uint8Array {
  checkWellFormed(text);
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

/** Reads valid UTF-8. A leading byte-order mark is a character like any other. */
export function fromUtf8(bytes: Uint8Array): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  return decoder.decode(bytes);
}

/** Where the valid UTF-8 that begins at `start` ends: the index of the first bad byte, or the length. */
export function validUtf8End(bytes: Uint8Array, start = 0): number {
  for (let length; (length = sequenceLength(bytes, start)) > 0;) start += length;
  return start;
}

/** `C3`. */
export function byteName(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

/** `U+00E9`. */
export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The length of the sequence at `index`, or 0 if there is no valid one. */
function sequenceLength(bytes: Uint8Array, index: number): number {
  const lead = bytes[index] ?? 0xff;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let codePoint = lead & (0x7f >> length);
  for (let next = index + 1; next < index + length; next++) {
    const byte = bytes[next] ?? 0;
    if (byte >> 6 !== 0b10) return 0;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isOverlong = length > 2 && codePoint < (length === 3 ? 0x800 : 0x10000);
  const isSurrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  return isOverlong || isSurrogate || codePoint > 0x10ffff ? 0 : length;
}
