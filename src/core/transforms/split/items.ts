import { readQuoted } from '../../formats/tables/quoting';
import { checkNesting } from '../../limits';
import { TextBuilder } from '../../text/builder';
import { characterEnd } from '../../text/graphemes';
import type { Span } from '../../text/matching';
import { isWhitespace, trimEnd } from '../../text/whitespace';
import type { Cursor } from './cursor';

/** What keeps a delimiter from splitting. */
export interface Syntax {
  readonly quotes: ReadonlySet<string>;
  /** Each opening bracket's closing one. */
  readonly brackets: ReadonlyMap<string, string>;
  readonly escape: string | undefined;
  readonly trim: boolean;
}

export interface Item {
  readonly text: string;
  /** The delimiter that ends the item; the last of a line has none. */
  readonly delimiter: Span | undefined;
  readonly hasOpenBracket: boolean;
}

/** Reads the item that starts at `start` in a line. */
export function readItem(line: string, start: number, delimiters: Cursor, syntax: Syntax): Item {
  const { quotes, brackets, escape, trim } = syntax;
  const delimiterFrom = (offset: number) => {
    const found = delimiters(offset);
    // A delimiter of no length, such as a lookahead, splits only between two characters of an item.
    const real = found?.end === start ? delimiters(start + 1) : found;
    return real && real.start < line.length ? real : undefined;
  };

  let delimiter = delimiterFrom(start);
  const limit = delimiter?.start ?? line.length;
  let at = start;
  while (at < limit && isWhitespace(line.charCodeAt(at)) && characterEnd(line, at) === at + 1) at++;
  let copied = trim ? at : start;
  if (quotes.size + brackets.size === 0 && escape === undefined) {
    const text = line.slice(copied, limit);
    return { text: trim ? trimEnd(text) : text, delimiter, hasOpenBracket: false };
  }

  // What is quoted or escaped goes here at once, out of the reach of trimming.
  const literal = new TextBuilder();
  const first = at < limit ? line.slice(at, characterEnd(line, at)) : '';
  if (quotes.has(first)) {
    const quoted = readQuoted(line, at, first, escape);
    literal.add(quoted.value);
    at = copied = quoted.end;
  }

  const closers: string[] = [];
  while (at < line.length) {
    if (closers.length === 0 && (delimiter = delimiterFrom(at))?.start === at) break;
    let end = characterEnd(line, at);
    const character = line.slice(at, end);
    const closer = brackets.get(character);
    if (character === escape && end < line.length) {
      literal.add(line.slice(copied, at)).add(line.slice(end, (end = characterEnd(line, end))));
      copied = end;
    } else if (character === closers.at(-1)) {
      closers.pop();
    } else if (closer !== undefined) {
      checkNesting(closers.push(closer));
    }
    at = end;
  }
  const rest = line.slice(copied, at);
  return {
    text: literal.add(trim ? trimEnd(rest) : rest).toString(),
    delimiter: at < line.length ? delimiter : undefined,
    hasOpenBracket: closers.length > 0,
  };
}
