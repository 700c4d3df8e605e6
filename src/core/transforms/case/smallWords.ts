import { LABELLED } from '../../text/abbreviations';
import { SILENT, wordAfter, wordBefore } from '../../text/dots';
import { ALPHANUMERIC, ATTACHED, findKind, kindAt } from '../../text/kinds';
import { sentenceEnds } from '../../text/sentences';
import type { ProseLine } from './proseLine';

const IN_BOTH = 'a an the and but for nor or as at by in of off on per to up v via vs';

/** What each title style writes in lower case. */
export const SMALL_WORDS = {
  everyWord: '',
  ap: `${IN_BOTH} so yet`,
  chicago:
    `${IN_BOTH} about above across after against along amid among around before behind below beneath beside ` +
    'between beyond despite down during except from inside into near onto outside over through throughout toward ' +
    'towards under underneath until unto upon versus with within without',
};

/** What parts a title from its subtitle: a colon, a dash or a bar. */
const DIVIDER = /:(?!\/\/)|[—―|]|--|\s[-–]\s/;
const SMALL_LETTER = /(?<=[ (])(?:e\.g|i\.e)\.|(?<=[ (]e\.)g\.|(?<=[ (]i\.)e\.|(?<= ['‘’])n['’]? /iy;
const LONGEST_TAG = 40;
const CONJUNCTION = /^(?:and|or)$/i;
const OPENING_QUOTE = /[\s([]["'“‘„«]\s?$/;
const CLOSES_PHRASE = /^[,.]?["'”’»)\]]|[?!]|^\.\s/;
/** Here the second word is an adverb, which the style guides give a capital. */
const PHRASAL_VERB =
  /^(?:(?:set|sign|back|pick|look|give|clean|speed|start|wrap|catch|grow|show)(?:s|ing|[tp]ing)? up|(?:log|sign|opt)(?:s|g?ing)? in|(?:turn|switch|kick|take|log)(?:s|g?ing)? off|(?:shut|slow|break|scale)(?:s|t?ing)? down)$/i;
/** A tag that opens a line, as in `[Draft] The Plan`. */
const OPENING_TAG = /^\[[^\]]*\] $/;

/** Whether a small word stands where the style guides have it lower: inside a phrase, and not at an edge of one. */
export function standsInsidePhrase(
  { text, start: lineStart, end: lineEnd }: ProseLine,
  start: number,
  end: number,
): boolean {
  let gapStart = start;
  while (gapStart > lineStart && !(kindAt(text, gapStart - 1) & (ALPHANUMERIC | ATTACHED))) gapStart--;
  const gapEnd = findKind(text, end, ALPHANUMERIC, lineEnd);
  if (gapStart === lineStart || gapEnd === lineEnd) return false;

  const word = text.slice(start, end);
  const previous = wordBefore(text, gapStart);
  const before = text.slice(gapStart, start).replaceAll(SILENT, '');
  const after = text.slice(end, gapEnd).replaceAll(SILENT, '');
  if (DIVIDER.test(before) || DIVIDER.test(after) || OPENING_QUOTE.test(before)) return false;
  if (before === '] ' && start - lineStart < LONGEST_TAG && OPENING_TAG.test(text.slice(lineStart, start)))
    return false;
  // Both halves of `Before/After` are alike, unless both are always small, as in `and/or`.
  if ((before === '/' || after === '/') && !CONJUNCTION.test(word)) return false;
  if (CLOSES_PHRASE.test(after) && !/^vs?$/i.test(word)) return false;
  // The first and last parts of `In-House` and `Built-In`, but not the middle of `Face-to-Face`.
  if ((before === '-') !== (after === '-')) return false;
  // The letter in `U.S.A`, `Q&A`, `A/B` and `Plan A for` is no article.
  if (/^[.&]$/.test(before) || (word.length === 1 && /^[.&/,]/.test(after) && !/v/i.test(word))) return false;
  if (word === 'A' && isLabel(text, previous, gapEnd)) return false;
  if (before === ' ' && PHRASAL_VERB.test(`${previous} ${word}`)) return false;
  return !/[.!?]/.test(before) || [...sentenceEnds(previous + before + word, { trustCase: false })].length === 0;
}

/** The letters of `e.g.` and `i.e.`, and the `'n'` that stands for "and", inside a line. */
export function isSmallLetter(text: string, offset: number): boolean {
  SMALL_LETTER.lastIndex = offset;
  return SMALL_LETTER.test(text);
}

/** `A to Z` and `vitamin A tablets`, but neither `A to-do list` nor `Plan A Trip`. */
function isLabel(text: string, previous: string, next: number): boolean {
  const following = wordAfter(text, next);
  return /^(?:and|or|to|is|for|of|in)$/i.test(following)
    ? text[next + following.length] !== '-'
    : LABELLED.test(previous) && following === following.toLowerCase();
}
