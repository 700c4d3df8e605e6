import { shorten } from '../core/text/graphemes';

const MAX_CHARACTERS = 120;

/** A text as it fits in a row: short, with its line breaks, tabs and runs of spaces in sight. */
export function oneLine(text: string): string {
  return shorten(text, MAX_CHARACTERS)
    .replace(/^ +| +$| {2,}/gm, (spaces) => '·'.repeat(spaces.length))
    .replace(/\r?\n/g, ' ⏎ ')
    .replaceAll('\t', ' ⇥ ')
    .trim();
}
