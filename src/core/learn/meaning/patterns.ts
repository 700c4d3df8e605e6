import { findEmails, findUrls } from '../../formats/addresses/addresses';
import { findIps } from '../../formats/addresses/ips';
import { findDates } from '../../formats/dates';
import { proseNotation, readNumbers } from '../../formats/numbers';
import { boundaryFrom, characterEnd } from '../../text/graphemes';
import { followsWord, precedesWord } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import type { Marked, Pattern, Token } from '../language';
import { findEnclosed, findFields } from './delimited';
import { findPersonalNames, findPhoneParts, findTitles } from './people';

const LETTERS = String.raw`[\p{L}\p{M}]`;
const ALPHANUMERIC = String.raw`[\p{L}\p{M}\p{N}]`;
const CAPITAL = String.raw`(?:\p{Lu}\p{M}*)`;
const SMALL = String.raw`[\p{Ll}\p{Lo}\p{Lm}\p{M}]`;
const CAPITALIZED = String.raw`(?<!${LETTERS})\p{Lu}${LETTERS}*(?:['’-]${LETTERS}+)*`;
const WWW = 'www.';
const MAY_JOIN = /[\u0300-\uffff]/;

function matching(source: string): (text: string) => Span[] {
  const compiled = lazyRegex(source, 'gu');
  return (text) => {
    const [regex, spans]: [RegExp, Span[]] = [compiled(), []];
    for (let match; (match = regex.exec(text));) spans.push({ start: match.index, end: regex.lastIndex });
    return spans;
  };
}

const words = matching(String.raw`\S+`);
const hosts = matching(String.raw`(?<=^|[\s@"'<(=]|//)(?:[a-z\d-]+\.)+[a-z]{2,}(?![\w@-]|\.\w)`);
const digits = matching(String.raw`\p{Nd}+`);

const TOKENS: Readonly<Record<Token, (text: string) => Span[]>> = {
  word: words,
  bareWord: matching(String.raw`${ALPHANUMERIC}+(?:['’_.&-]${ALPHANUMERIC}+)*`),
  middleWord: (text) => words(text).slice(1, -1),
  letters: matching(`${LETTERS}+`),
  digits,
  alphanumerics: matching(`${ALPHANUMERIC}+`),
  name: matching(String.raw`[\p{L}\p{M}\p{N}_$]+`),
  namePart: matching(String.raw`(?:${CAPITAL}+(?!${SMALL})|${CAPITAL}?${SMALL}+)\p{N}*|\p{N}+`),
  number: (text) => [...readNumbers(text, proseNotation())],
  capital: matching(CAPITAL),
  capitals: matching(`${CAPITAL}+`),
  wordInCapitals: matching(String.raw`(?<!${ALPHANUMERIC})\p{Lu}[\p{Lu}\p{M}_]+(?!${ALPHANUMERIC})`),
  smallLetters: matching(String.raw`[\p{Ll}\p{M}]+`),
  capitalized: matching(String.raw`(?<!${LETTERS})${CAPITAL}(?:['’]${CAPITAL})?\p{Ll}${LETTERS}*(?:['’-]${LETTERS}+)*`),
  capitalizedWords: matching(`${CAPITALIZED}(?: ${CAPITALIZED})*`),
  phrase: matching(String.raw`${LETTERS}+(?:(?:['’-]|\.? )${LETTERS}+)*`),
  spaces: matching(String.raw`\s+`),
  punctuation: matching(String.raw`[^\p{L}\p{M}\p{N}\s]`),
  separators: matching(String.raw`[^\p{L}\p{M}\p{N}]+`),
  character(text) {
    const spans: Span[] = [];
    for (let start = 0; start < text.length;) spans.push({ start, end: (start = characterEnd(text, start)) });
    return spans;
  },
  column: matching(String.raw`\S+(?: \S+)*`),
  tag: matching('<[^<>]+>'),
  url: (text) => [...findUrls(text)],
  email: (text) => [...findEmails(text)],
  ip: (text) => [...findIps(text)],
  host: hosts,
  site: (text) =>
    hosts(text).map(({ start, end }) => ({ start: text.startsWith(WWW, start) ? start + WWW.length : start, end })),
  phonePart: findPhoneParts,
  personalName: findPersonalNames,
  title: findTitles,
  date: (text) => [...findDates(text)].filter(({ fields }) => fields.month !== undefined),
  time: matching(String.raw`(?<![\d:])\d\d?(?:(?::\d\d){1,2}(?: ?[AaPp][Mm]\b)?| ?[AaPp][Mm]\b)`),
};

export const TOKEN_KINDS = Object.keys(TOKENS) as readonly Token[];

const MARKED: Readonly<Record<Marked, (text: string, mark: string) => Span[]>> = {
  text: occurrences,
  wholeWord: (text, word) =>
    occurrences(text, word).filter(({ start, end }) => !followsWord(text, start) && !precedesWord(text, end)),
  anyOf: (text, listed) => TOKENS.character(text).filter(({ start, end }) => listed.includes(text.slice(start, end))),
  field: findFields,
  enclosed: findEnclosed,
  aside: (text, marks) =>
    findEnclosed(text, marks).map(({ start, end }) => ({ start: text[start - 1] === ' ' ? start - 1 : start, end })),
  inside: (text, marks) => findEnclosed(text, marks).map(({ start, end }) => ({ start: start + 1, end: end - 1 })),
  wordWith: (text, mark) => words(text).filter(({ start, end }) => text.slice(start, end).includes(mark)),
  digitsOfLength: (text, length) => digits(text).filter(({ start, end }) => end - start === Number(length)),
};

/** A pattern's matches from left to right. None overlaps another, and none cuts a character. */
export function findMatches(text: string, pattern: Pattern): readonly Span[] {
  const spans = 'text' in pattern ? MARKED[pattern.kind](text, pattern.text) : TOKENS[pattern.kind](text);
  if (!MAY_JOIN.test(text)) return spans;
  let known = 0;
  const isBoundary = (offset: number) => offset >= known && (known = boundaryFrom(text, offset, known)) === offset;
  return spans.filter(({ start, end }) => isBoundary(start) && isBoundary(end));
}

function occurrences(text: string, sought: string): Span[] {
  const spans: Span[] = [];
  for (let start = text.indexOf(sought); start >= 0; start = text.indexOf(sought, start + sought.length)) {
    spans.push({ start, end: start + sought.length });
  }
  return spans;
}
