import { defineTransform } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { characterEnd } from '../../text/graphemes';
import { ALPHANUMERIC, ATTACHED, kindAt, kindBefore, LETTER, precedesWord, SPACE } from '../../text/kinds';
import { replaceSpans, type Span } from '../../text/matching';
import { trim } from '../../text/whitespace';
import { findWords, isApostrophe } from '../../text/words';
import { caseFoldFor, createKeyMatcher } from './keyMatcher';

const OPENING = /[\n\p{Ps}\p{Pi}¿¡]/u;
const CLOSING = /[\n\p{Pe}\p{Pf}.,;:!?…]/u;
const STRAIGHT_QUOTE = /["']/;
const HYPHENS = '-\u2010\u2011';

export const removeWords = defineTransform({
  id: 'removeWords',
  title: 'Remove Words',
  summary: 'Removes the listed words, in any case, and closes the gaps.',
  details: "Only whole words go: `it` is removed from neither `item` nor `it's`. Indentation and line breaks stay.",
  keywords: [
    'stop words',
    'stopwords',
    'remove list of words',
    'filler words',
    'blacklist',
    'drop filler',
    'common words',
  ],
  options: { words: { type: 'list', required: true, description: 'The words or phrases to remove.' } },
  examples: [{ input: 'It is really very good', options: { words: ['very', 'really'] }, output: 'It is good' }],
  prepare({ words }, { locale, note }) {
    const spellings = words.map(trim).flatMap((word) => [word, word.normalize('NFC'), word.normalize('NFD')]);
    const matcher = createKeyMatcher(spellings, { wholeWord: true, fold: caseFoldFor(locale) });
    const noMatch = () => note('None of the words was found.');
    return (text) => replaceSpans(text, withGaps(text, runsOf(text, matcher(text))), () => '', noMatch);
  },
});

export const removeRepeatedWords = defineTransform({
  id: 'removeRepeatedWords',
  title: 'Remove Repeated Words',
  summary: 'Removes a word that repeats the one before it, in any case.',
  details: 'The two must be on one line, with only spaces or tabs between them. Numbers are left alone.',
  keywords: ['duplicate words', 'stutter', 'proofread', 'word typed twice'],
  examples: [{ input: 'The the cat sat on on it', output: 'The cat sat on it' }],
  idempotent: true,
  prepare(_options, { locale }) {
    const { fold } = casingFor(locale);
    return (text) => replaceSpans(text, repeatsIn(text, fold), () => '');
  },
});

/** Each repeat, with the spaces before it. */
function* repeatsIn(text: string, fold: (word: string) => string): Iterable<Span> {
  let previous = { word: '', end: 0 };
  for (const { start, end } of findCompounds(text)) {
    const word = fold(text.slice(start, end)).normalize();
    if (word === previous.word && skipSpaces(text, previous.end) === start && /\p{L}/u.test(word)) {
      yield { start: previous.end, end };
    }
    previous = { word, end };
  }
}

/** The words, with those that a hyphen joins as one: `built-in in` repeats nothing. */
function* findCompounds(text: string): Iterable<Span> {
  let compoundStart: number | undefined;
  for (const { start, end } of findWords(text)) {
    compoundStart ??= start;
    if (HYPHENS.includes(text.charAt(end)) && precedesWord(text, end + 1)) continue;
    yield { start: compoundStart, end };
    compoundStart = undefined;
  }
}

/** Joins the matches that only spaces part, because they leave one gap. Half of a contraction is no word. */
function* runsOf(text: string, matches: Iterable<Span>): Iterable<Span> {
  const joinsLetters = (offset: number) =>
    isApostrophe(text.charCodeAt(offset)) && kindBefore(text, offset) & LETTER && kindAt(text, offset + 1) & LETTER;
  let run: Span | undefined;
  for (const { start, end } of matches) {
    if (joinsLetters(start - 1) || joinsLetters(end)) continue;
    if (run && skipSpaces(text, run.end) < start) {
      yield run;
      run = undefined;
    }
    run = { start: run?.start ?? start, end };
  }
  if (run) yield run;
}

/** Widens each run over the spaces on one side of it, unless they are all that parts its neighbours. */
function* withGaps(text: string, runs: Iterable<Span>): Iterable<Span> {
  for (const { start, end } of runs) {
    let gapStart = start;
    while (isSpace(text, gapStart - 1)) gapStart--;
    const gapEnd = skipSpaces(text, end);
    const before = text[gapStart - 1] ?? '\n';
    const after = text[gapEnd] ?? '\n';
    const opens = OPENING.test(before) || (STRAIGHT_QUOTE.test(before) && !isWordLike(text, gapStart - 2));
    const closes = CLOSING.test(after) || (STRAIGHT_QUOTE.test(after) && !isWordLike(text, gapEnd + 1));

    if (after === '\n') yield { start: gapStart, end: gapEnd };
    else if (gapEnd > end) yield { start, end: opens || gapStart < start ? gapEnd : end };
    else yield { start: closes && before !== '\n' ? gapStart : start, end };
  }
}

function isWordLike(text: string, offset: number): boolean {
  return (kindAt(text, offset) & (ALPHANUMERIC | ATTACHED)) !== 0;
}

function isSpace(text: string, offset: number): boolean {
  return text[offset] === '\t' || kindAt(text, offset) === SPACE;
}

/** Stops at a space that carries a mark, which is a character of its own. */
function skipSpaces(text: string, offset: number): number {
  while (isSpace(text, offset) && characterEnd(text, offset) === offset + 1) offset++;
  return offset;
}
