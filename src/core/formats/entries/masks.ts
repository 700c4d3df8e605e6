// A mask is a text of the same length in which what must not be looked into is filled in.

import { replaceSpans, type Span } from '../../text/matching';
import { lazyRegex } from '../../text/regex';
import { isCode, tokensOf } from '../code';
import type { Reading } from '../reading';

export const FILLED = '_';
export const COMMENT = '\0';

const QUOTED =
  /(?<![\w'"`\\])(?:"(?:[^"\\\n]|\\.|""){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'(?!\w)|`[^`\n]{0,2000}`)|“[^“”\n]*”/g;
const GENERICS = /(?<=\w)<[\w ,.?[\]]{1,200}>/g;
const carriers = lazyRegex(String.raw`[\0-\t -~](?=[\p{M}\u200d\p{Emoji_Modifier}])`, 'gu');
const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** Fills in strings, comments, and signs that carry an accent. Line breaks stay. */
export function maskQuoted(text: string, reading: Reading): string {
  const fill = (part: string, filler = FILLED) => part.replace(/[^\n]/g, filler);
  const tokens = isCode(reading.language) ? tokensOf(text, reading) : undefined;
  const opaque = tokens?.filter(({ kind }) => kind === 'string' || kind === 'regex' || kind === 'comment');
  const masked = opaque
    ? replaceSpans(text, opaque, ({ kind, part, start, end }) => {
        const filled = fill(text.slice(start, end), kind === 'comment' ? COMMENT : FILLED);
        // The code in a template is as good as in brackets.
        if (part === 'first') return `${filled.slice(0, -1)}{`;
        return part === 'last' ? `}${filled.slice(1)}` : filled;
      }).replace(GENERICS, (found) => fill(found))
    : text.replace(QUOTED, (found) => fill(found));
  return masked.replace(carriers(), FILLED);
}

export interface Level {
  /** The line with each outermost pair of brackets filled in. */
  readonly flat: string;
  /** What each of those pairs holds. */
  readonly groups: readonly Span[];
  /** The part that no bracket without a partner cuts off. */
  readonly open: Span;
}

export function levelOf(mask: string): Level {
  const groups: Span[] = [];
  const opened: number[] = [];
  let end = mask.length;
  for (const { 0: mark, index } of mask.matchAll(/[()[\]{}]/g)) {
    const start = opened.at(-1) ?? -1;
    if (CLOSERS.has(mark)) opened.push(index);
    else if (CLOSERS.get(mask.charAt(start)) !== mark) end = Math.min(end, index);
    else {
      opened.pop();
      while ((groups.at(-1)?.start ?? -1) > start) groups.pop();
      groups.push({ start: start + 1, end: index });
    }
  }
  const pairs = groups.map(({ start, end }) => ({ start: start - 1, end: end + 1 }));
  const flat = replaceSpans(mask, pairs, ({ start, end }) => FILLED.repeat(end - start));
  const start = (opened.at(-1) ?? -1) + 1;
  return { flat, groups, open: { start, end: end < start ? mask.length : end } };
}
