import { findInvisible } from '../../text/invisible';
import { kindAt, LETTER } from '../../text/kinds';
import { findWords } from '../../text/words';
import { scriptOf } from './unicodeProperties';

/** Why a character deserves a second look. */
export const INVISIBLE = 1;
export const ODD_SPACE = 2;
export const MIXED_SCRIPT = 4;

const UNUSUAL_WHITESPACE = /(?![ \t\n])\p{White_Space}/gu;
const NON_ASCII = /[\u0080-\uffff]/;

/** The first two go with any script. The rest are written with no space between them and a foreign word. */
const MIXES_FREELY = /^(?:Common|Inherited|Han|Hiragana|Katakana|Bopomofo|Hangul|Thai|Lao|Khmer|Myanmar)$/;

/** For each UTF-16 offset, the sum of the reasons to flag the code point that starts there. */
export function findSuspects(text: string): Uint8Array {
  const flags = new Uint8Array(text.length);
  // Of an ANSI escape, only the first unit cannot be seen.
  for (const { start } of findInvisible(text)) flags[start] = INVISIBLE;
  for (const { index } of text.matchAll(UNUSUAL_WHITESPACE)) flags[index] = ODD_SPACE;
  for (const { start, end } of findWords(text)) {
    const word = text.slice(start, end);
    if (NON_ASCII.test(word)) visitStrayLetters(word, (offset) => (flags[start + offset] = MIXED_SCRIPT));
  }
  return flags;
}

/** Visits the letters of a word that are not in the script of most of it, such as a Cyrillic `а` in `pаy`. */
function visitStrayLetters(word: string, visit: (offset: number) => void): void {
  const letters = new Map<string, number>();
  visitLetters(word, (script) => letters.set(script, (letters.get(script) ?? 0) + 1));
  if (letters.size < 2) return;
  const [main] = [...letters].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  visitLetters(word, (script, offset) => {
    if (script !== main) visit(offset);
  });
}

function visitLetters(word: string, visit: (script: string, offset: number) => void): void {
  let offset = 0;
  for (const codePoint of word) {
    const script = kindAt(word, offset) & LETTER ? scriptOf(codePoint) : 'Common';
    if (!MIXES_FREELY.test(script)) visit(script, offset);
    offset += codePoint.length;
  }
}
