import { bytesOfRun, decodeBytes } from '../../../formats/encodings/bytes';
import { replaceEach } from '../../../text/replaceEach';
import { readCodePoint, readEscapes, unitEscape } from './backslashes';
import type { Language } from './language';

const CODE_POINT = String.raw`u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|U[\da-fA-F]{8}`;
const BYTE = String.raw`x[\da-fA-F][\da-fA-F]`;
const BYTE_LENGTH = 4;

/** Escapes amid ordinary text. A backslash stays as it is, unless it would be read as the start of one. */
export function unicode(): Language {
  const unsafe = new RegExp(String.raw`[^\t\n\r -~]|\\(?=${CODE_POINT}|${BYTE})`, 'g');
  const escapes = new RegExp(String.raw`\\(${CODE_POINT})|(?:\\${BYTE})+`, 'g');
  return {
    escape: (text) => replaceEach(text, unsafe, ([unit]) => unitEscape(unit)),
    unescape: (text) =>
      readEscapes(text, escapes, ({ 0: run, 1: digits, index }) =>
        digits === undefined
          ? decodeBytes(text, { bytes: bytesOfRun(run, 2), offsetOf: (byte) => index + byte * BYTE_LENGTH })
          : readCodePoint(text, index, digits),
      ),
  };
}
