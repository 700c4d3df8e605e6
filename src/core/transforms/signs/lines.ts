// Each file here holds cheap tests of what a text plainly is, which several transforms' `suits` share.

import { isCode } from '../../formats/code';
import type { Glimpse } from '../../run/options';
import { splitLines } from '../../text/lines';
import { isBlank } from '../../text/whitespace';

const OF_CODE_OR_MARKUP = /^\s|^[#<|`]|[;:{}()[\]]$/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** The lines that are not blank, without one that the glimpse's end may have cut. */
export function seenLines({ text, isWhole }: Glimpse): string[] {
  const lines = splitLines(text);
  if (!isWhole && lines.length > 1) lines.pop();
  return lines.filter((line) => !isBlank(line));
}

/** Whether there are at least so many lines, and each matches. */
export function isEachLine(glimpse: Glimpse, pattern: RegExp, least = 1): boolean {
  const lines = seenLines(glimpse);
  return lines.length >= least && lines.every((line) => pattern.test(line.trim()));
}

/** Code and prose repeat lines on purpose, so only a flat list counts. */
export function isListWithDuplicates(glimpse: Glimpse): boolean {
  const lines = seenLines(glimpse);
  const isFlat = !/\n\s*\n/.test(glimpse.text.trim()) && !lines.some((line) => OF_CODE_OR_MARKUP.test(line));
  if (!isFlat || isCode(glimpse.language)) return false;
  const entries = lines.filter((line) => LETTER_OR_DIGIT.test(line));
  return new Set(entries).size < entries.length;
}
