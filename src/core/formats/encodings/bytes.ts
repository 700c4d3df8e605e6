import { errorAt, type TextwrightError } from '../../error';
import { characterEnd } from '../../text/graphemes';
import { byteName, fromUtf8, validUtf8End } from '../../text/utf8';
import { quote } from '../../text/wording';

/** Bytes that were read from a text. */
export interface ReadBytes {
  readonly bytes: Uint8Array;
  /** Where in the text a byte was written. It is asked only for an error's place. */
  readonly offsetOf: (index: number) => number;
}

/** The text that bytes read from `source` spell in UTF-8. */
export function decodeBytes(source: string, { bytes, offsetOf }: ReadBytes): string {
  const end = validUtf8End(bytes);
  if (end === bytes.length) return fromUtf8(bytes);
  const byte = byteName(bytes[end] ?? 0);
  throw errorAt(source, offsetOf(end), `This is not UTF-8 text: the byte ${byte} does not begin a whole character.`);
}

/** The bytes of a run such as `%C3%A9` or `\xc3\xa9`, in which each is two hex digits after a prefix. */
export function bytesOfRun(run: string, prefixLength: number): Uint8Array {
  const width = prefixLength + 2;
  return new Uint8Array(run.length / width).map((_, index) =>
    parseInt(run.slice(index * width + prefixLength, (index + 1) * width), 16),
  );
}

/** Says that the character at `offset` has no place in an encoding. */
export function foreignCharacter(text: string, offset: number, expected: string): TextwrightError {
  return errorAt(text, offset, `${quote(text.slice(offset, characterEnd(text, offset)))} is not ${expected}.`);
}
