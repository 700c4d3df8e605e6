// Programs in plain words.

import { writeDecimal } from '../formats/numbers';
import { count, quote } from '../text/wording';
import type {
  Condition,
  DateForm,
  Form,
  Marked,
  Match,
  NumberForm,
  Part,
  Pattern,
  Piece,
  Place,
  Program,
  Token,
} from './language';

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
  wordWith: (text) => `word with ${quote(text)}`,
  digitsOfLength: (length) => `${length}-digit number`,
};

const SECONDS = { day: 86_400, hour: 3600, minute: 60 };
const CASES = { upper: 'in upper case', lower: 'in lower case', capital: 'capitalized' };
const ROUNDINGS = {
  nearest: 'to the nearest',
  down: 'down to a',
  up: 'up to a',
  towardZero: 'toward zero to a',
  awayFromZero: 'away from zero to a',
};

export function tellProgram(program: Program): string {
  if (program.kind === 'steps') return program.steps.map(({ title }) => title).join(', then ');
  const told = program.branches.map(({ when, pieces }, index) => {
    const body = pieces.map(tellPiece).join(', then ') || 'nothing';
    if (when) return `if the line ${tellCondition(when)}: ${body}`;
    return index > 0 ? `otherwise: ${body}` : body;
  });
  return told.join('; ');
}

function tellCondition(condition: Condition): string {
  const noun = tellPattern(condition.pattern);
  const one =
    noun.startsWith('"') && condition.pattern.kind !== 'field' ? noun : `${/^[aeioI]/.test(noun) ? 'an' : 'a'} ${noun}`;
  if (condition.kind !== 'has')
    return `${{ starts: 'starts with', ends: 'ends with', is: 'is' }[condition.kind]} ${one}`;
  return condition.least === 1 ? `has ${one}` : `has ${one} at least ${condition.least} times`;
}

function tellPiece(piece: Piece): string {
  if (piece.kind === 'constant') return quote(piece.text);
  return piece.kind === 'indentation' ? 'the indentation' : piece.forms.reduce(tellForm, tellPart(piece.part));
}

function tellPart(part: Part): string {
  if (part.kind === 'match') return tellMatch(part.match);
  const start = part.start ? `the text from ${tellPlace(part.start, 'start')}` : 'the text';
  if (part.kind === 'upTo') {
    return `${start} up to the ${part.start ? 'next' : 'first'} ${tellPattern(part.next)}${part.orEnd ? ' or the end' : ''}`;
  }
  if (part.end) return `${start} up to ${tellPlace(part.end, 'end')}`;
  return part.start ? `${start} on` : 'the line';
}

function tellPlace({ match, side }: Place, edge: Place['side']): string {
  if (side === 'start') return tellMatch(match);
  return `${edge === 'start' ? 'after' : 'the end of'} ${tellMatch(match)}`;
}

function tellMatch({ pattern, index, from }: Match): string {
  const noun = tellPattern(pattern);
  if (from) return `the ${noun} ${index > 0 ? 'after' : 'before'} ${tellMatch(from.match)}`;
  if (index === -1) return `the last ${noun}`;
  if (index < 0) return `the ${ordinal(-index)} ${noun} from the end`;
  return ['word', 'field', 'column'].includes(pattern.kind) ? `${noun} ${index}` : `the ${ordinal(index)} ${noun}`;
}

function tellPattern(pattern: Pattern): string {
  return 'text' in pattern ? MARKED[pattern.kind](pattern.text) : TOKENS[pattern.kind];
}

function tellForm(subject: string, form: Form): string {
  switch (form.kind) {
    case 'case':
      return `${subject} ${CASES[form.to]}`;
    case 'step':
      return `${subject} through ${form.step.title}`;
    case 'characters':
      return tellCharacters(subject, form.first, form.last);
    case 'each': {
      const items = form.forms.reduce(tellForm, `each ${tellPattern(form.pattern)}`);
      const joining = form.separator === '' ? '' : ` joined by ${quote(form.separator)}`;
      return `${items}${subject === 'the line' ? '' : ` of ${subject}`}${form.isReversed ? ' in reverse' : ''}${joining}`;
    }
    case 'replace':
      if (form.by === '') return `${subject} without any ${tellPattern(form.pattern)}`;
      return `${subject} with ${quote(form.by)} for each ${tellPattern(form.pattern)}`;
    case 'count':
      return `the count of each ${tellPattern(form.pattern)} in ${subject}`;
    case 'number':
      return [subject, ...tellNumber(form)].join(' ');
    case 'date':
      return `${subject} ${tellDate(form)}`;
  }
}

function tellCharacters(subject: string, first: number, last: number): string {
  const some = (amount: number) => (amount === 1 ? 'letter' : `${amount} characters`);
  if (first === 1 && last > 0) return `the first ${some(last)} of ${subject}`;
  if (first < 0 && last === -1) return `the last ${some(-first)} of ${subject}`;
  if (first < 0) return `characters ${-first} to ${-last} from the end of ${subject}`;
  if (last > 0) return `${first === last ? `character ${first}` : `characters ${first} to ${last}`} of ${subject}`;
  const dropped = [first > 1 && `first ${some(first - 1)}`, last < -1 && `last ${some(-last - 1)}`];
  return `${subject} without its ${dropped.filter(Boolean).join(' and ')}`;
}

function tellNumber({ power, multiple, shifts, format, leastDecimals }: NumberForm): string[] {
  const [shift] = shifts;
  const { decimals, width = 1, grouping, point } = format;
  const told = [
    power !== 0 && `${power > 0 ? 'times' : 'divided by'} ${10 ** Math.abs(power)}`,
    multiple && shifts.length > 1 && `as a range of ${writeDecimal(multiple.size)}`,
    multiple &&
      shifts.length === 1 &&
      `rounded ${ROUNDINGS[multiple.rounding]} multiple of ${writeDecimal(multiple.size)}`,
    shift && shifts.length === 1 && shift.units !== 0n && `plus ${writeDecimal(shift)}`,
    decimals === 0 && !multiple && 'as a whole number',
    decimals && `with ${decimals > leastDecimals ? 'up to ' : ''}${count(decimals, 'decimal')}`,
    decimals === undefined && leastDecimals > 0 && `with at least ${count(leastDecimals, 'decimal')}`,
    width > 1 && `padded to ${width} digits`,
    grouping && `grouped by ${quote(grouping.mark)}`,
    point === ',' && 'with a decimal comma',
  ].filter((phrase) => typeof phrase === 'string');
  return told.length > 0 ? told : ['as a plain number'];
}

function tellDate({ reading, multiple, fields }: DateForm): string {
  const pattern = quote(fields.map(({ before, code }) => before + code).join(''));
  const read = {
    monthFirst: '',
    dayFirst: 'read day first, ',
    yearFirst: 'read year first, ',
    clock: 'read as a time, ',
  }[reading];
  if (!multiple) return `${read}as ${pattern}`;
  const [unit, seconds] = Object.entries(SECONDS).find(([, each]) => multiple.size % each === 0) ?? ['second', 1];
  const size = count(multiple.size / seconds, unit);
  if (fields.some(({ isOfEnd }) => isOfEnd)) return `${read}in its slot of ${size}, as ${pattern}`;
  return `${read}rounded ${ROUNDINGS[multiple.rounding]} multiple of ${size}, as ${pattern}`;
}

function ordinal(index: number): string {
  return ['first', 'second', 'third'][index - 1] ?? `${index}th`;
}
