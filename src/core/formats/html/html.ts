import { Tokenizer } from 'htmlparser2';
import type { Span } from '../../text/matching';
import { replaceEach } from '../../text/replaceEach';

const SYNTAX = /[&<>]/g;
const SYNTAX_AND_QUOTES = /[&<>"']/g;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const CDATA_OPEN = '<![CDATA[';

/** Makes text safe between tags. */
export function encodeHtmlText(text: string): string {
  return replaceEach(text, SYNTAX, toReference);
}

/** Makes text safe between tags and in a quoted attribute. */
export function encodeHtml(text: string): string {
  return replaceEach(text, SYNTAX_AND_QUOTES, toReference);
}

export interface HtmlToken extends Span {
  /** As in a browser, a doctype or processing instruction is a kind of `comment`. A `cdata` span is its content. */
  readonly kind: 'text' | 'open' | 'close' | 'selfClosing' | 'comment' | 'cdata';
  /** A tag's name in lower case; otherwise empty. */
  readonly name: string;
}

/**
 * Hands over the tokens of HTML in order, with entities as written. It drives the library's tokenizer, because the
 * parser above it is quadratic on unclosed tags. A tag that never ends, as in `a<b`, is text. In XML no
 * element is special, as `<title>` and `<script>` are in HTML.
 */
export function visitHtml(html: string, visit: (token: HtmlToken) => void, { isXml = false } = {}): void {
  let read = 0;
  let name = '';
  const emit = (kind: HtmlToken['kind'], start: number, end: number, tagName = '') => {
    read = end;
    visit({ kind, start, end, name: tagName });
  };
  const emitMarkup = (kind: HtmlToken['kind'], lastOffset: number, tagName?: string) =>
    emit(kind, read, lastOffset + 1, tagName);
  const ignore = () => undefined;

  new Tokenizer(
    { xmlMode: isXml, decodeEntities: false, recognizeSelfClosing: true },
    {
      ontext: (start, end) => emit('text', start, end),
      onopentagname: (start, end) => (name = html.slice(start, end).toLowerCase()),
      onopentagend: (last) => emitMarkup('open', last, name),
      onselfclosingtag: (last) => emitMarkup('selfClosing', last, name),
      onclosetag(start, end) {
        const last = html.indexOf('>', end);
        if (last >= 0) emitMarkup('close', last, html.slice(start, end).toLowerCase());
      },
      oncomment: (_start, last) => emitMarkup('comment', last),
      ondeclaration: (_start, last) => emitMarkup('comment', last),
      oncdata(start, last, closerLength) {
        emit('cdata', start, last - closerLength);
        read = last + 1;
      },
      onattribdata: ignore,
      onattribend: ignore,
      onattribentity: ignore,
      onattribname: ignore,
      onend: ignore,
      onprocessinginstruction: (_start, end) => emitMarkup('comment', html.indexOf('>', end)),
      ontextentity: ignore,
    },
  ).write(html);

  if (html.startsWith(CDATA_OPEN, read)) emit('cdata', read + CDATA_OPEN.length, html.length);
  else if (read < html.length) emit(html.startsWith('<!--', read) ? 'comment' : 'text', read, html.length);
}

function toReference([character]: RegExpExecArray): string {
  return REFERENCES[character] ?? character;
}
