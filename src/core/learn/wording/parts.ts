import { quote } from '../../text/wording';
import type { Marked, Match, Part, Pattern, Place, Token } from '../language';
import { ordinalOf } from '../meaning/numbers';

const TOKENS: Readonly<Record<Token, string>> = {
  word: 'word',
  bareWord: 'bare word',
  middleWord: 'middle word',
  letters: 'run of letters',
  digits: 'run of digits',
  alphanumerics: 'run of letters and digits',
  name: 'name',
  namePart: 'part of a name',
  number: 'number',
  capital: 'capital',
  capitals: 'run of capitals',
  wordInCapitals: 'word in capitals',
  smallLetters: 'run of small letters',
  capitalized: 'capitalized word',
  capitalizedWords: 'run of capitalized words',
  phrase: 'phrase',
  spaces: 'gap',
  punctuation: 'punctuation mark',
  separators: 'separator',
  character: 'character',
  column: 'column',
  tag: 'tag',
  url: 'URL',
  email: 'e-mail address',
  ip: 'IP address',
  host: 'host name',
  site: 'host name without www',
  phonePart: 'part of the phone number',
  personalName: "word of the person's name",
  title: 'title',
  date: 'date',
  time: 'time',
};

const MARKED: Readonly<Record<Marked, (text: string) => string>> = {
  text: quote,
  wholeWord: quote,
  anyOf: (text) => `character of ${quote(text)}`,
  field: (text) => (text === '\t' ? 'tab-separated field' : `${quote(text)}-separated field`),
  inside: (marks) => `text inside ${marks}`,
  enclosed: (marks) => `text in ${marks}`,
  aside: (marks) => `aside in ${marks}`,
  wordWith: (text) => `word with ${quote(text)}`,
  digitsOfLength: (length) => `${length}-digit number`,
};

export function tellPart(part: Part): string {
  if (part.kind === 'match') return tellMatch(part.match);
  const start = part.start ? `the text from ${tellPlace(part.start, 'start')}` : 'the text';
  if (part.kind === 'upTo') {
    return `${start} up to the ${part.start ? 'next' : 'first'} ${tellPattern(part.next)}${part.orEnd ? ' or the end' : ''}`;
  }
  if (part.end) return `${start} up to ${tellPlace(part.end, 'end')}`;
  if (part.start?.side === 'end') return `the text ${tellPlace(part.start, 'start')}`;
  return part.start ? `${start} on` : 'the line';
}

function tellPlace({ match, side, orEdge }: Place, edge: Place['side']): string {
  const told = `${tellMatch(match)}${orEdge ? ' (if any)' : ''}`;
  return side === 'start' ? told : `${edge === 'start' ? 'after' : 'the end of'} ${told}`;
}

function tellMatch({ pattern, index, from }: Match): string {
  const noun = tellPattern(pattern);
  if (from) return `the ${noun} ${index > 0 ? 'after' : 'before'} ${tellMatch(from.match)}`;
  if (index === -1) return `the last ${noun}`;
  if (index < 0) return `the ${ordinal(-index)} ${noun} from the end`;
  return ['word', 'field', 'column'].includes(pattern.kind) ? `${noun} ${index}` : `the ${ordinal(index)} ${noun}`;
}

export function tellPattern(pattern: Pattern): string {
  return 'text' in pattern ? MARKED[pattern.kind](pattern.text) : TOKENS[pattern.kind];
}

function ordinal(index: number): string {
  return ['first', 'second', 'third'][index - 1] ?? ordinalOf(index);
}
