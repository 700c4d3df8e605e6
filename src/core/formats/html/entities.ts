import { decodeHTML } from 'entities/decode';
import { replaceEach } from '../../text/replaceEach';

/** No entity holds a `&`, so a text can be cut before any. The library is far leaner on short pieces. */
const PIECE = /&[^]{0,4096}[^&]*/g;
/** A `&` that opens a query's parameter: a name and `=` follow it, or a parameter comes before and no `;` after. */
const PARAMETER =
  /&(?:(?=[a-z][\w.[\]%-]{0,80}=)|(?=[a-z][a-z\d]*(?![a-z\d;]))(?<=(?:\?[\w.-]+|(?:[?&]|&amp;)[\w.-]+=[^\s<>"&]*)&))/gi;

/**
 * Reads HTML's references as a browser does in text, where old names such as `&reg` need no `;`. The exception is a
 * URL's query, in which `&region=eu` is no `®`.
 */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  const guarded = replaceEach(text, PARAMETER, () => '&amp;');
  return replaceEach(guarded, PIECE, ([piece]) => decodeHTML(piece));
}
