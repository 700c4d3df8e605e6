import type { TokenizerAndRendererExtension } from 'marked';
import { encodeHtml } from '../html/html';

const DEFINED = /^\[\^([^\s[\]]+)\]:/gm;
const REFERENCE = /^\[\^([^\s[\]]+)\]/;
/** A note goes on over the lines that follow it directly, and over indented ones after a blank line. */
const DEFINITION = /^\[\^([^\s[\]]+)\]: *(.*(?:\n(?![[#]|```).+|\n+ {4}.*)*)/;

/** What the library needs to read a page's footnotes, which it would take for links. Each note stays where it is. */
export function footnotesOf(markdown: string): TokenizerAndRendererExtension[] {
  const labels = new Set(Array.from(markdown.matchAll(DEFINED), ([, label]) => label));
  if (labels.size === 0) return [];
  return [
    {
      name: 'footnote',
      level: 'block',
      tokenizer(rest) {
        const [raw, label = '', body = ''] = DEFINITION.exec(rest) ?? [];
        if (raw === undefined) return undefined;
        return { type: 'footnote', raw, label, tokens: this.lexer.blockTokens(body.replace(/^ {4}/gm, ''), []) };
      },
      renderer({ label, tokens = [] }) {
        const name = encodeHtml(String(label));
        const body = this.parser.parse(tokens).replace(/^(<p>)?/, (tag) => `${tag}<sup>${name}</sup> `);
        return `<div class="footnote" id="fn-${name}">\n${body}</div>\n`;
      },
    },
    {
      // The library's own text stops at each `[`, so this needs no `start`.
      name: 'footnoteMark',
      level: 'inline',
      tokenizer(rest) {
        const [raw, label] = REFERENCE.exec(rest) ?? [];
        return raw !== undefined && labels.has(label) ? { type: 'footnoteMark', raw, label } : undefined;
      },
      renderer({ label }) {
        const name = encodeHtml(String(label));
        return `<sup><a href="#fn-${name}">${name}</a></sup>`;
      },
    },
  ];
}
