import { ALPHANUMERIC, ATTACHED, DIGIT, findKind, kindAt, kindBefore, LETTER, skipKinds } from './kinds';
import type { Span } from './matching';

/**
 * The words of prose: runs of letters and digits with their marks. `isn't`, `max_size` and `1,000.5` are one word
 * each; a hyphen parts two.
 */
export function* findWords(text: string): Iterable<Span> {
  for (let start = findKind(text, 0, ALPHANUMERIC); start < text.length;) {
    const end = wordEnd(text, start);
    yield { start, end };
    start = findKind(text, end, ALPHANUMERIC);
  }
}

/** The offset just past the word that starts at `start`. */
export function wordEnd(text: string, start: number): number {
  for (let end = start; ; end++) {
    end = skipKinds(text, end, ALPHANUMERIC | ATTACHED);
    if (!joinsWord(text, end)) return end;
  }
}

export function isApostrophe(unit: number): boolean {
  return unit === 0x27 || unit === 0x2019;
}

function joinsWord(text: string, offset: number): boolean {
  const character = text[offset];
  if (character === '_') return (kindAt(text, offset + 1) & ALPHANUMERIC) !== 0;
  if (character === '.' || character === ',') {
    return kindAt(text, offset - 1) === DIGIT && kindAt(text, offset + 1) === DIGIT;
  }
  return (
    isApostrophe(text.charCodeAt(offset)) &&
    (kindAt(text, offset + 1) & LETTER) !== 0 &&
    (kindBefore(text, offset) & ALPHANUMERIC) !== 0
  );
}
