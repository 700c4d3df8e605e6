import {
  AFTER_ORDINAL,
  ANY_ABBREVIATION,
  BEFORE_ORDINAL,
  DOTTED,
  GERMAN_LEADING,
  GERMAN_MONTH,
  LABELLED,
  LEADING,
  NUMBERING,
  OPENING_WORD,
  TITLE,
  TRAILING,
} from './abbreviations';
import { characterEnd } from './graphemes';
import { ALPHANUMERIC, ATTACHED, DIGIT, kindAt, LOWER, skipKinds, UPPER } from './kinds';

/** Stands in for markup that reads as nothing, such as `**` or a tag. */
export const SILENT = '\x1f';

const OPENERS = new RegExp(`["'‘“„«‹([¿¡*_${SILENT}]{0,20}`, 'y');
const IN_WORD = ".'’°";
const LONGEST_WORD = 20;
const GERMAN = /^(?:de|gsw)(?:-|$)/;
/** The languages that write an ordinal as a number and a dot. */
const DOTS_ORDINALS = /^(?:de|gsw|da|n[bno]|fi|et|lv|is|cs|sk|pl|sl|hr|sr|hu|tr)(?:-|$)/;
/** No initial, ordinal or dotted abbreviation. */
const PLAIN_WORD = /^[^\d.IVX][^.]{2,}$/;
const ORDINAL = /^(?:\d{1,3}|\d\d?\.\d\d?|[IVX]{1,5})$/;
/** A time or a firm's name goes on with these. */
const GOES_ON_NAME = /^(?:(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|Day|Eastern|Pacific|Ltd|Inc|[A-Z]{3})$/;
const ONLY_A_TIME = /^(?:At|By|Around|Before|After|Until) [\d:.]+ ?[ap]\.m$/i;

/** What is known of the sentence that a dot stands in. */
interface Sentence {
  readonly trustCase: boolean;
  readonly locale: string | undefined;
  readonly opensWithCapital?: boolean;
  /** A quote or a bracket closes after the dot. */
  readonly isClosed?: boolean;
  /** All of it up to the dot, if that is little. */
  readonly lead?: string;
}

/** Whether a lone dot is a full stop. `next` is where the text goes on after the space that follows it. */
export function dotEndsSentence(text: string, dot: number, next: number, sentence: Sentence): boolean {
  const { trustCase, locale = '', opensWithCapital = false, isClosed = false, lead = '' } = sentence;
  const isGerman = GERMAN.test(locale);
  const word = wordBefore(text, dot);
  if (!isGerman && PLAIN_WORD.test(word) && !ANY_ABBREVIATION.test(word)) return true;
  const previous = text[dot - word.length - 1] === ' ' ? wordBefore(text, dot - word.length - 1) : '';
  const following = wordAfter(text, next);
  const nextKind = kindAt(following, 0);
  const isBeforeInitial = isLetter(following) && text[next + following.length] === '.';
  const opensNext = trustCase && !isBeforeInitial && OPENING_WORD.test(following);

  if (isClosed && opensNext) return true;
  if (LEADING.test(word)) return false;
  if (isGerman && GERMAN_LEADING.test(word)) return opensNext;
  if (TITLE.test(word)) {
    if (!trustCase) return !/^(?:ms|drs?|rev|hon|capt|lt|sgt|st|mt)$/i.test(word);
    if (kindAt(word, 0) === UPPER) return opensNext && !/^(?:Ms|Dr)$/.test(word);
    return opensNext || (nextKind === UPPER && opensWithCapital);
  }
  if (ORDINAL.test(word)) {
    if (
      GERMAN_MONTH.test(following) ||
      (trustCase && opensWithCapital && nextKind === LOWER && DOTS_ORDINALS.test(locale))
    )
      return false;
    const isAfterArticle = BEFORE_ORDINAL.test(previous);
    const isCounted = AFTER_ORDINAL.test(following);
    if (isGerman ? isAfterArticle || isCounted || nextKind === DIGIT : isAfterArticle && isCounted) return opensNext;
  }
  // The halves of `z. B.` and `d. h.`
  const isHalf = isLetter(word) && (isBeforeInitial || /^[a-z]\.$/.test(previous));
  if (isHalf && kindAt(word, 0) === LOWER && (trustCase || isGerman)) return opensNext;
  if (trustCase && isLetter(word) && kindAt(word, 0) === UPPER) {
    const isPronoun = word === 'I' && kindAt(previous, 0) !== UPPER;
    return isPronoun || LABELLED.test(previous) || (opensNext && !/^\w\.$/.test(previous));
  }
  if (NUMBERING.test(word) && nextKind === DIGIT) return false;
  if (!TRAILING.test(word) && !DOTTED.test(word)) {
    return !(trustCase && NUMBERING.test(word) && kindAt(word, 0) === UPPER && nextKind === LOWER);
  }
  // After `U.S.` a capital is more often a name than a new sentence.
  if (/^[A-Z]\.[A-Z]/.test(word) && !/^[AP]\.M$/.test(word)) return opensNext;
  return trustCase && nextKind === UPPER && !GOES_ON_NAME.test(following) && (opensNext || !ONLY_A_TIME.test(lead));
}

/** The word that ends at an offset, with any dots inside it; nothing if it is too long to be an abbreviation. */
export function wordBefore(text: string, end: number): string {
  let start = end;
  while (
    kindAt(text, start - 1) & (ALPHANUMERIC | ATTACHED) ||
    (start > 0 && IN_WORD.includes(text.charAt(start - 1)))
  ) {
    if (end - --start > LONGEST_WORD) return '';
  }
  return text.slice(start, end).replace(/^[.'’]+/, '');
}

/** The word at an offset, past any opening quotes and brackets. */
export function wordAfter(text: string, offset: number): string {
  OPENERS.lastIndex = offset;
  const start = OPENERS.test(text) ? OPENERS.lastIndex : offset;
  return text.slice(
    start,
    skipKinds(text, start, ALPHANUMERIC | ATTACHED, Math.min(text.length, start + LONGEST_WORD)),
  );
}

function isLetter(word: string): boolean {
  return (kindAt(word, 0) & (LOWER | UPPER)) !== 0 && characterEnd(word, 0) === word.length;
}
