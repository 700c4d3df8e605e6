// Code as columns of words: the fields of a Go struct, the columns of an SQL table.

import type { Span } from '../../text/matching';
import type { Token } from '../code';
import { byLine } from '../code/tokenLines';

/** Whether most lines are a name, a space and a type, and none assigns. */
export function isFieldList(text: string, tokens: readonly Token[]): boolean {
  if (tokens.some(({ kind, start, end }) => kind === 'operator' && /[=:]/.test(text.slice(start, end)))) return false;
  const rows = byLine(text, tokens).filter(([first]) => first?.kind !== 'comment');
  const fields = rows.filter(([name, type]) => name?.kind === 'name' && type && type.start > name.end);
  return fields.length > 1 && 2 * fields.length >= rows.length;
}

/** Where each word but the first starts, outside strings and brackets, on the lines that close what they open. */
export function startsOfWords(text: string, tokens: readonly Token[]): Span[][] {
  const lines = byLine(text, tokens).map((row) => {
    let depth = 0;
    const words = row.filter(({ kind, start }, index) => {
      const isWord = depth === 0 && start > (row[index - 1]?.end ?? start);
      const mark = kind === 'punctuation' ? text.charAt(start) : ' ';
      depth += Number('([{'.includes(mark)) - Number(')]}'.includes(mark));
      return isWord;
    });
    return depth === 0 ? words.map(({ start }) => ({ start, end: start })) : [];
  });
  return lines.filter((line) => line.length > 0);
}
