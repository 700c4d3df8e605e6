// The fast path of Sentence Case. A test holds it equal to the rules that look at each word.

import { followsWord, kindAt, kindOf, LETTER, UPPER } from '../../text/kinds';

const SPACE = 0x20;
const SMALL_I = 0x69;
/** A longer run without a space is left to the rules, so that it is not scanned again for each word in it. */
const LONGEST_WORD = 40;

/** Where the words that are already small end: at the last space before a capital, an `i` by itself, or `limit`. */
export function unchangedWordsEnd(text: string, start: number, limit: number): number {
  let space = start;
  for (let at = start; at < limit && at - space < LONGEST_WORD; at++) {
    const unit = text.charCodeAt(at);
    if (unit === SPACE) space = at;
    else if (unit === SMALL_I ? !(kindAt(text, at + 1) & LETTER) && !followsWord(text, at) : mayChange(unit)) break;
  }
  return space;
}

/** A capital, a sign that may have a case as `Ⅷ` does, or half of a character. */
function mayChange(unit: number): boolean {
  return unit >= 0xd800 || (unit >= 0x2100 && unit < 0x2500) || kindOf(unit) === UPPER;
}
