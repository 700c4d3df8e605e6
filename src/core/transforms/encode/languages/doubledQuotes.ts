import { errorAt } from '../../../error';
import { skipWhitespace } from '../../../text/whitespace';
import type { Language } from './language';

const NEEDS_CSV_QUOTES = /[",\r\n]/;

export const sql = () => doubling("'");

export const csharpVerbatim = () => doubling('"');

export function csv(): Language {
  const inside = doubling('"');
  return {
    escape: (text) => (NEEDS_CSV_QUOTES.test(text) ? `"${inside.escape(text)}"` : text),
    unescape(text) {
      if (!text.startsWith('"')) return text;
      const end = closingQuote(text);
      const next = skipWhitespace(text, end + 1);
      if (next < text.length) {
        throw errorAt(text, next, 'There is more text after the closing quote. Select one CSV field.');
      }
      return inside.unescape(text.slice(1, end)) + text.slice(end + 1);
    },
  };
}

function doubling(mark: string): Language {
  return {
    escape: (text) => text.replaceAll(mark, mark + mark),
    unescape: (text) => text.replaceAll(mark + mark, mark),
  };
}

function closingQuote(field: string): number {
  for (let at = field.indexOf('"', 1); at >= 0; at = field.indexOf('"', at + 2)) {
    if (field[at + 1] !== '"') return at;
  }
  throw errorAt(field, 0, 'This quote is never closed.');
}
