import { characterEnd } from './graphemes';
import { ALPHANUMERIC, ATTACHED, DIGIT, kindAt, LOWER, UPPER } from './kinds';
import { skipWhitespace } from './whitespace';

/** Stops, then any closing quotes and brackets. Chinese and Japanese stops need no space after them. */
const STOP = /([.!?…‼⁇⁈⁉؟।॥۔]+|([。！？]+))["'’”“»«›)\]}」』）*_]*/g;
const OPENERS = /["'‘“„«‹([¿¡]*/y;

/** These lead into what follows, so no sentence ends with one. */
const LEADING =
  /^(?:mrs?|ms|mx|messrs|dr|prof|rev|hon|capt|lt|sgt|st|mt|vs?|cf|viz|approx|ca|incl|esp|e\.g|i\.e|z\.b)$/i;
/** These can also be a sentence's last word. */
const TRAILING = /^(?:etc|inc|ltd|co|corp|bros|jr|sr|al|dept|ave|blvd|rd|misc|ph\.d)$/i;
/** Single letters with dots between them, such as `a.m` and `U.S`. They too can end a sentence. */
const DOTTED = /^(?:[^\d.]\.)+[^\d.]$/u;
/** These are ordinary words unless a number follows. */
const NUMBERING =
  /^(?:nos?|nr|figs?|vols?|pp?|ch|sec|art|eq|ed|est|tel|ext|jan|feb|mar|apr|jun|jul|aug|sept?|oct|nov|dec)$/i;
const LONGEST_ABBREVIATION = 12;

/**
 * The offset just past each sentence's stop and closing quotes, where whitespace or the text's end follows.
 * The dot of a common abbreviation is no stop.
 *
 * With `trustCase` the text's own capitals settle doubtful spots: `J. Doe` and `"Why?" she said` go on, and
 * `etc. Then` ends. Turn it off where the capitals are what is being mended.
 */
export function* sentenceEnds(text: string, { trustCase = true } = {}): Iterable<number> {
  for (const { index, 0: ending, 1: stop, 2: wideStop } of text.matchAll(STOP)) {
    const end = index + ending.length;
    const next = skipWhitespace(text, end);
    if (next === text.length) yield end;
    else if (kindAt(text, next) === ATTACHED) continue;
    else if (wideStop) yield end;
    else if (next > end) {
      const nextKind = kindAt(text, skipOpeners(text, next));
      const isDoubtful = ending !== stop || stop.endsWith('..') || stop.endsWith('…');
      if (trustCase && isDoubtful && nextKind === LOWER) continue;
      if (stop === '…' && !trustCase) continue;
      if (stop !== '.' || dotEndsSentence(wordBefore(text, index), nextKind, trustCase)) yield end;
    }
  }
}

function dotEndsSentence(word: string, nextKind: number, trustCase: boolean): boolean {
  if (LEADING.test(word) || (trustCase && isInitial(word))) return false;
  if (NUMBERING.test(word)) return nextKind !== DIGIT;
  if (!TRAILING.test(word) && !DOTTED.test(word)) return true;
  // After `U.S.` a capital is more often a name than a new sentence.
  const isAcronym = kindAt(word, 0) === UPPER && word[1] === '.' && kindAt(word, 2) === UPPER;
  return trustCase && nextKind === UPPER && !isAcronym;
}

function isInitial(word: string): boolean {
  return word !== 'I' && kindAt(word, 0) === UPPER && characterEnd(word, 0) === word.length;
}

/** The word before a dot, with any dots inside it; nothing if it is too long to be an abbreviation. */
function wordBefore(text: string, dot: number): string {
  let start = dot;
  while (kindAt(text, start - 1) & (ALPHANUMERIC | ATTACHED) || /[.'’]/.test(text.charAt(start - 1))) {
    if (dot - --start > LONGEST_ABBREVIATION) return '';
  }
  return text.slice(start, dot).replace(/^[.'’]+/, '');
}

function skipOpeners(text: string, start: number): number {
  OPENERS.lastIndex = start;
  return OPENERS.test(text) ? OPENERS.lastIndex : start;
}
