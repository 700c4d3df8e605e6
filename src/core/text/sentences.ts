import { SPEAKING } from './abbreviations';
import { dotEndsSentence, SILENT, wordAfter, wordBefore } from './dots';
import { ATTACHED, findKind, kindAt, LETTER, LOWER, UPPER } from './kinds';
import { skipWhitespace } from './whitespace';

/** Stops, then any closing quotes, brackets and notes. Chinese and Japanese stops need no space after them. */
const STOP = new RegExp(
  String.raw`(\.(?:[ \xa0]\.(?![\w./])){1,9}|[.!?…‼⁇⁈⁉؟।॥۔]+|([。！？]+))["'’”“»«›)\]}」』）*_${SILENT}]*(?:\[\d{1,3}\]){0,9}(?:[ \xa0\u202f]»(?!\w))?`,
  'g',
);
/** `1.`, `b.`, `iv.` and `2.1.`, perhaps after a bullet. */
const ITEM_MARKER = /^(?:[-*+•⁃] ?)?(?:\d{1,3}(?:\.\d{1,3}){0,5}|[a-z]|[ivx]{2,5})\.\)?$/i;
const FIRST_ITEM = /: [1a]\.$/;
const LONGEST_MARKER = 24;
const QUOTE_GOES_ON = /^[とっ]|^など/;

export interface SentenceOptions {
  /**
   * Whether the text's own capitals settle doubtful spots: `J. Doe` and `"Why?" she said` go on, and `etc. Then` ends.
   * Turn it off where the capitals are what is being mended.
   */
  readonly trustCase?: boolean;
  readonly locale?: string | undefined;
}

/**
 * The offset just past each sentence's stop and closing quotes, where whitespace or the text's end follows.
 * The dot of an abbreviation, an ordinal or a list's marker is no stop.
 */
export function* sentenceEnds(text: string, { trustCase = true, locale }: SentenceOptions = {}): Iterable<number> {
  let start = skipWhitespace(text);
  let firstLetter = -1;
  for (const { index, 0: ending, 1: stop = '', 2: wideStop } of text.matchAll(STOP)) {
    const end = index + ending.length;
    const next = skipWhitespace(text, end);
    if (trustCase && firstLetter < start) firstLetter = findKind(text, start, LETTER);

    const endsHere = () => {
      if (next === text.length) return true;
      if (kindAt(text, next) === ATTACHED) return false;
      if (wideStop) return ending === stop || !QUOTE_GOES_ON.test(text.slice(next, next + 2));
      if (next === end) return false;
      const isSpaced = stop.length > 1 && /\s/.test(stop);
      // Three spaced dots leave words out, and a fourth is a full stop. So do dots in brackets.
      if ((isSpaced && stop.length < '. . . .'.length) || text[index - 1] === '[' || text[index - 1] === '(')
        return false;
      if (!trustCase) return stop === '.' ? dotEndsSentence(text, index, next, { trustCase, locale }) : stop !== '…';
      if (end - start < LONGEST_MARKER && ITEM_MARKER.test(text.slice(start, end))) return false;
      if (FIRST_ITEM.test(text.slice(Math.max(0, end - 4), end))) return false;

      const opensWithCapital = kindAt(text, firstLetter) === UPPER;
      const following = wordAfter(text, next);
      const isClosed = /[^*_]/.test(ending.slice(stop.length).replaceAll(SILENT, ''));
      if (kindAt(following, 0) === LOWER && !ITEM_MARKER.test(text.slice(next, next + following.length + 1))) {
        if (isClosed || isSpaced || /\.\.$|…$/.test(stop)) return false;
        // In `Wham! on the ferry` the mark is a part of a name.
        const isName = kindAt(wordBefore(text, index), 0) === UPPER;
        if (stop !== '.' && opensWithCapital && (isName || stop !== '!') && following === following.toLowerCase())
          return false;
      }
      if (isClosed && stop !== '.' && namesSpeaker(text, next, following)) return false;
      if (stop !== '.') return following !== 'I' || !/^(?:\.\.\.|…)$/.test(ending);
      const lead = index - start < LONGEST_MARKER ? text.slice(start, index) : '';
      return dotEndsSentence(text, index, next, { trustCase, locale, opensWithCapital, isClosed, lead });
    };
    if (!endsHere()) continue;
    start = next;
    yield end;
  }
}

/** `Ann asked.`, with nothing more, tells who spoke the words before it. */
function namesSpeaker(text: string, start: number, name: string): boolean {
  const verbStart = start + name.length + 1;
  const verb = wordAfter(text, verbStart);
  return text.startsWith(`${name} `, start) && SPEAKING.test(verb) && text[verbStart + verb.length] === '.';
}
