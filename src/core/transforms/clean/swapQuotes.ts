import { defineTransform } from '../../run/transform';
import { followsWord, kindAt, kindBefore, LETTER } from '../../text/kinds';
import { replaceSpans, type Span } from '../../text/matching';
import { replaceEach } from '../../text/replaceEach';

interface Quoted extends Span {
  /** One quote mark, or three. */
  readonly delimiter: string;
}

/** Letters that open a string in some language, as in `f'…'`, and so are not a word before an apostrophe. */
const STRING_PREFIX = /(?:[bfBF][rR]|[rR][bfBF]|[bfruBFRUNL])$/;
const ESCAPE_OR_QUOTE = /\\[^]|['"]/g;

export const swapQuotes = defineTransform({
  id: 'swapQuotes',
  title: 'Swap Quotes',
  summary: 'Exchanges single and double quotes around strings, and mends the escapes inside.',
  details:
    'A string ends on the line where it starts, unless it is in triple quotes. Apostrophes in words and quotes ' +
    'that are never closed stay.',
  keywords: ['toggle quotes', 'single', 'double', 'string', 'switch'],
  examples: [{ input: String.raw`say('it\'s', "ok")`, output: `say("it's", 'ok')` }],
  prepare:
    (_options, { note }) =>
    (text) =>
      replaceSpans(
        text,
        stringsIn(text),
        (string) => swapped(text, string),
        () => note('No quoted text was found.'),
      ),
});

function* stringsIn(text: string): Iterable<Quoted> {
  // A search that failed would fail again from any later quote in the same stretch.
  const unclosedUntil = new Map<string, number>();
  const quotes = /\\[^]|'''|"""|['"]/g;
  for (let found; (found = quotes.exec(text));) {
    const { 0: delimiter, index: start } = found;
    if (delimiter.startsWith('\\') || start < (unclosedUntil.get(delimiter) ?? 0)) continue;
    if (delimiter === "'" && isApostrophe(text, start)) continue;
    const close = contentEnd(text, start + delimiter.length, delimiter);
    if (text.startsWith(delimiter, close)) {
      quotes.lastIndex = close + delimiter.length;
      yield { start, end: quotes.lastIndex, delimiter };
    } else {
      unclosedUntil.set(delimiter, close);
    }
  }
}

function isApostrophe(text: string, offset: number): boolean {
  const prefix = STRING_PREFIX.exec(text.slice(Math.max(0, offset - 2), offset))?.[0] ?? '';
  return followsWord(text, offset - prefix.length);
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

function swapped(text: string, { start, end, delimiter }: Quoted): string {
  const old = delimiter.charAt(0);
  const other = old === '"' ? "'" : '"';
  const content = text.slice(start + delimiter.length, end - delimiter.length);
  // Inside triple quotes a mark needs an escape only where it could be taken for part of the end.
  const needsEscape = (at: number) =>
    delimiter.length === 1 || at === content.length - 1 || content.startsWith(other.repeat(3), at);
  const mended = replaceEach(content, ESCAPE_OR_QUOTE, ({ 0: found, index }) => {
    if (found === `\\${old}`) return old;
    return found === other && needsEscape(index) ? `\\${other}` : found;
  });
  const marks = other.repeat(delimiter.length);
  return marks + mended + marks;
}
