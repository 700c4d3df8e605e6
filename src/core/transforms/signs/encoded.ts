import { unlessRefused } from '../../error';
import type { ReadBytes } from '../../formats/encodings/bytes';
import { unpack } from '../../formats/encodings/packaging';
import type { Glimpse } from '../../run/options';
import { fromUtf8, validUtf8End } from '../../text/utf8';
import { seenLines } from './lines';

/** Enough to judge by, and a whole number of groups in every base. */
const DIGITS_READ = 240;
const LONGEST_CHARACTER = 4;
const PRINTABLE = /^[\p{L}\p{M}\p{N}\p{P}\p{S}\p{Zs}\t\r\n\u200d]+$/u;
const IN_WORDS = /[\p{L}\p{M}\p{N}\s"{}:,.]/gu;
/** Ordinary words that happen to decode give mostly signs. */
const LEAST_SHARE_IN_WORDS = 0.75;

/** The value on each line, without the quotes or the label that were copied with it. */
export function copiedValues(glimpse: Glimpse): string[] {
  return seenLines(glimpse).map((line) => {
    const { start, end } = unpack(line, { start: 0, end: line.length });
    return line.slice(start, end);
  });
}

/** Whether the first value has this shape and spells readable text, and no line after it has a space. */
export function decodesToText(glimpse: Glimpse, shape: RegExp, read: (value: string) => ReadBytes): boolean {
  const [value = '', ...others] = copiedValues(glimpse);
  if (!shape.test(value) || others.some((other) => other.includes(' ') && !shape.test(other))) return false;
  const bytes = unlessRefused(() => read(value.slice(0, DIGITS_READ)))?.bytes;
  if (!bytes) return false;
  const end = validUtf8End(bytes);
  const mayBeCut = value.length > DIGITS_READ || others.length > 0;
  return bytes.length - end < (mayBeCut ? LONGEST_CHARACTER : 1) && isReadable(fromUtf8(bytes.subarray(0, end)));
}

function isReadable(text: string): boolean {
  return PRINTABLE.test(text) && text.replace(IN_WORDS, '').length <= text.length * (1 - LEAST_SHARE_IN_WORDS);
}
