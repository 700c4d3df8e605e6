import type { Span } from './matching';
import { lazyRegex, WORD_CHARACTER } from './regex';

/** What a transform acts on at a caret. */
export interface Caret {
  /** For messages: "identifier", "number". */
  readonly noun: string;
  /** Looks in a line, or in the part of a long line around the caret. */
  spanAt(line: string, offset: number): Span | undefined;
}

const NAME = String.raw`(?:${WORD_CHARACTER}|\$|(?<=\p{L}\p{M}*)[\u200c\u200d])+`;
const name = lazyRegex(NAME, 'gu');
const hyphenatedName = lazyRegex(`${NAME}(?:-${NAME})*`, 'gu');
const OTHER_STYLE = /[_$]|\p{Ll}\p{M}*\p{Lu}/u;

/** Hyphens join a kebab-case name, but in `itemCount-1` or `max_size-used` they are a minus. */
export const IDENTIFIER: Caret = {
  noun: 'identifier',
  spanAt(line, offset) {
    const span = matchAt(hyphenatedName(), line, offset);
    return span && OTHER_STYLE.test(line.slice(span.start, span.end)) ? matchAt(name(), line, offset) : span;
  },
};

/** The empty spot at the caret, for transforms that insert. */
export const INSERTION_POINT: Caret = {
  noun: 'caret',
  spanAt: (_line, offset) => ({ start: offset, end: offset }),
};

/** The first match of a global regex that `offset` lies in or touches. */
export function matchAt(regex: RegExp, line: string, offset: number): Span | undefined {
  for (const { index: start, 0: text } of line.matchAll(regex)) {
    if (start > offset) break;
    if (start + text.length >= offset) return { start, end: start + text.length };
  }
  return undefined;
}
