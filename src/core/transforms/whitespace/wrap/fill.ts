import type { ProseBlock } from '../../../formats/prose';
import { joinsWithoutSpace } from '../../../text/ideographs';
import type { Word } from './words';

/**
 * At the end of a line a backslash is a hard break or joins two lines of code, a no-break space is trimmed, and a lone
 * star reads as the side of a box.
 */
const CANNOT_END_LINE = /[\\\s]$|^[*#|]$/;

export interface Frame extends Pick<ProseBlock, 'canStartLine'> {
  readonly width: number;
  /** The columns at which the first line and the later ones start. */
  readonly first: number;
  readonly later: number;
  /** The columns taken by what follows the last word, such as a comment's closing mark. */
  readonly closing: number;
  readonly widthOf: (word: string) => number;
}

/** Puts as many words on each line as fit, and fewer where the break would change how the text reads. */
export function* fill(words: readonly Word[], frame: Frame): Iterable<string> {
  for (let start = 0, end: number; start < words.length; start = end) {
    end = lineEnd(words, start, frame);
    yield words
      .slice(start, end)
      .map(({ text, gap }, index) => (index === 0 ? text : gap + text))
      .join('');
  }
}

/** Whether a line break between two words leaves the text reading as it did. */
export function canBreak(last: string, next: string, isFirstWord: boolean, { canStartLine }: Frame): boolean {
  // Alone on a first line, `---` is a rule and a tag opens a block of HTML.
  if (isFirstWord && (!canStartLine(last) || /^<[^<>]*>$/.test(last))) return false;
  return !CANNOT_END_LINE.test(last) && !/^\s/.test(next) && canStartLine(next);
}

function lineEnd(words: readonly Word[], start: number, frame: Frame): number {
  const fitting = fittingEnd(words, start, frame);
  if (fitting === words.length) return fitting;
  const isSafe = (end: number) => canBreak(words[end - 1]?.text ?? '', words[end]?.text ?? '', end === 1, frame);
  // A space between two ideographs would be gone when the lines are next joined.
  const losesSpace = (end: number) =>
    words[end]?.gap === ' ' && joinsWithoutSpace(words[end - 1]?.text ?? '', words[end].text);

  let fallback: number | undefined;
  for (let end = fitting; end > start; end--) {
    if (!isSafe(end)) continue;
    if (!losesSpace(end)) return end;
    fallback ??= end;
  }
  let end = fallback ?? fitting;
  while (end < words.length && !isSafe(end)) end++;
  return end;
}

/** The index after the last word that fits on a line. The first always does. */
function fittingEnd(words: readonly Word[], start: number, { width, first, later, closing, widthOf }: Frame): number {
  let column = start === 0 ? first : later;
  let end = start;
  for (let word = words[end]; word; word = words[++end]) {
    column += widthOf(word.text) + (end > start ? word.gap.length : 0) + (end === words.length - 1 ? closing : 0);
    if (column > width && end > start) break;
  }
  return end;
}
