import type { Caret } from '../../text/carets';
import { followsWord, kindAt, kindBefore, LETTER } from '../../text/kinds';
import type { Span } from '../../text/matching';

export interface Quoted extends Span {
  /** One quote mark, or three. */
  readonly delimiter: string;
}

/** Letters that open a string in some language, as in `f'…'`, and so are not a word before an apostrophe. */
const STRING_PREFIX = /(?:[bfBF][rR]|[rR][bfBF]|[bfruBFRUNL])$/;
export const QUOTES = /\\[^]|'''|"""|['"]/g;
export const QUOTES_AND_BACKTICKS = /\\[^]|'''|"""|['"`]/g;
/** The same, passing over what looks like a regex literal. */
const QUOTES_IN_CODE = /\\[^]|'''|"""|['"`]|[(=] ?\/(?![/*])(?:\\.|[^\\/]){1,200}\/(?=[a-z]*[,.);])/g;

/** The string at a caret, with its prefix. In a template's interpolation it is the inner one. */
export const STRING: Caret = {
  noun: 'string',
  spanAt(line, offset) {
    for (const { start, end, delimiter } of plainStringsIn(line, QUOTES_IN_CODE)) {
      if (end < offset) continue;
      const prefixed = start - prefixAt(line, start).length;
      if (prefixed > offset) break;
      const content = line.slice(start + 1, end - 1);
      const inner = delimiter === '`' && content.includes('${') && STRING.spanAt(content, offset - start - 1);
      return inner ? { start: start + 1 + inner.start, end: start + 1 + inner.end } : { start: prefixed, end };
    }
    return undefined;
  },
};

/** What looks like strings in a text whose language is not known. `marks` finds what may open one. */
export function* plainStringsIn(text: string, marks: RegExp): Iterable<Quoted> {
  // A search that failed would fail again from any later quote in the same stretch.
  const unclosedUntil = new Map<string, number>();
  const quotes = new RegExp(marks);
  for (let found; (found = quotes.exec(text));) {
    const { 0: delimiter, index: start } = found;
    if (!/^['"`]/.test(delimiter) || start < (unclosedUntil.get(delimiter) ?? 0)) continue;
    if (delimiter === "'" && followsWord(text, start - prefixAt(text, start).length)) continue;
    const close = contentEnd(text, start + delimiter.length, delimiter);
    if (text.startsWith(delimiter, close)) {
      quotes.lastIndex = close + delimiter.length;
      yield { start, end: quotes.lastIndex, delimiter };
    } else {
      unclosedUntil.set(delimiter, close);
    }
  }
}

function prefixAt(text: string, offset: number): string {
  const prefix = STRING_PREFIX.exec(text.slice(Math.max(0, offset - 2), offset))?.[0] ?? '';
  return followsWord(text, offset - prefix.length) ? '' : prefix;
}

/** The offset of the closing delimiter or, without one, of the end of the stretch where it could have been. */
function contentEnd(text: string, start: number, delimiter: string): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text[at] === '\n' && delimiter.length === 1) return at;
    else if (text.startsWith(delimiter, at) && !(delimiter === "'" && isBetweenLetters(text, at))) return at;
  }
  return text.length;
}

function isBetweenLetters(text: string, offset: number): boolean {
  return (kindBefore(text, offset) & LETTER) !== 0 && (kindAt(text, offset + 1) & LETTER) !== 0;
}
