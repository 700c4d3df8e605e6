import { errorAt } from '../../../error';
import { closingQuote } from '../../../formats/tables/quoting';
import { replaceEach } from '../../../text/replaceEach';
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
      const end = closingQuote(text, 0, '"');
      const next = skipWhitespace(text, end + 1);
      if (next < text.length) {
        throw errorAt(text, next, 'There is more text after the closing quote. Select one CSV field.');
      }
      return inside.unescape(text.slice(1, end)) + text.slice(end + 1);
    },
  };
}

function doubling(mark: string): Language {
  const [single, doubled] = [new RegExp(mark, 'g'), new RegExp(mark + mark, 'g')];
  return {
    escape: (text) => replaceEach(text, single, () => mark + mark),
    unescape: (text) => replaceEach(text, doubled, () => mark),
  };
}
