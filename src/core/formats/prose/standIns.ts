// Rules about words and sentences read a text in which one character stands in for each thing that is not prose.

import { TextBuilder } from '../../text/builder';
import { SILENT } from '../../text/dots';
import { ALPHANUMERIC, ATTACHED, kindAt } from '../../text/kinds';
import type { Span } from '../../text/matching';
import { decodeEntities } from '../html/entities';
import type { Kept } from './blocks';

/** A letter without a case. It stands in for what reads as a word, such as code or an address. */
export const SOME_WORD = 'ª';

const ENTITY = /^&#?\w+;$/;
const ESCAPE = /^\\[^\w\s]$|^\\_$/;
const SHORTCODE = /^:[\w+-]+:$/;

export interface StandIn extends Span {
  /** One UTF-16 unit that has no case. */
  readonly character: string;
}

export function standInFor(text: string, { kind, start, end }: Kept): StandIn {
  return {
    start,
    end,
    character: kind === 'literal' ? readingOf(text.slice(start, end)) : kind === 'mark' ? SILENT : ' ',
  };
}

/** A stretch of a text as it reads. The stand-ins lie inside it, in order. */
export function withStandIns(text: string, standIns: readonly StandIn[], { start, end }: Span): string {
  const result = new TextBuilder();
  for (const standIn of standIns) {
    result.add(text.slice(start, standIn.start)).add(standIn.character);
    start = standIn.end;
  }
  return result.add(text.slice(start, end)).toString();
}

/** Changes the letters of a text as it reads, and puts back all that was stood in for. */
export function recaseAround(text: string, standIns: readonly StandIn[], recase: (read: string) => string): string {
  if (standIns.length === 0) return recase(text);
  const recased = recase(withStandIns(text, standIns, { start: 0, end: text.length }));
  const result = new TextBuilder();
  let read = 0;
  let copied = 0;
  for (const { start, end, character } of standIns) {
    // A letter's capital may be longer than the letter, so a stand-in is found by counting its like.
    let at = recased.indexOf(character, copied);
    const before = text.slice(read, start);
    for (let like = -1; (like = before.indexOf(character, like + 1)) >= 0;) at = recased.indexOf(character, at + 1);
    result.add(recased.slice(copied, at)).add(text.slice(start, end));
    copied = at + 1;
    read = end;
  }
  return result.add(recased.slice(copied)).toString();
}

/** An entity or an escape reads as its character: `&nbsp;` parts two words, and `&#39;` is an apostrophe. */
function readingOf(literal: string): string {
  if (SHORTCODE.test(literal)) return SILENT;
  const meant = ENTITY.test(literal) ? decodeEntities(literal) : ESCAPE.test(literal) ? literal.slice(1) : literal;
  const isSign = meant.length === 1 && !(kindAt(meant, 0) & (ALPHANUMERIC | ATTACHED));
  return isSign && meant.toLowerCase() === meant.toUpperCase() ? meant : SOME_WORD;
}
