import { decodeHTMLAttribute } from 'entities/decode';
import { Marked, type RendererObject } from 'marked';
import { checkEffort, checkNesting, MAX_NESTING } from '../../limits';
import { encodeHtml } from '../html/html';
import { footnotesOf } from './footnotes';
import { harmlessHtml, isSafeAddress } from './safety';

const FRONT_MATTER = /^---\n([\w"'#][^]*?\n)---(?=\n|$)/;
/** Quotes and items that open within one line, beyond the limit. The library would copy the line for each. */
const TOO_DEEP = new RegExp(String.raw`^(?: *(?:>|(?:[-*+]|\d{1,9}[.)]) )){${MAX_NESTING + 1}}(?=.*[^-*\s])`, 'm');

/** Renders GitHub's Markdown. */
export function markdownAsHtml(markdown: string, note: (message: string) => void): string {
  if (TOO_DEEP.test(markdown)) checkNesting(Infinity);
  // The library looks far ahead from each mark that it cannot close.
  checkEffort(markdown.length * 20);
  const noteUnsafe = () =>
    note('Tags that GitHub does not allow became text, and such attributes and script links were dropped.');
  const isSafe = (href: string) => {
    const isLetThrough = isSafeAddress(decodeHTMLAttribute(href));
    if (!isLetThrough) noteUnsafe();
    return isLetThrough;
  };
  // `false` leaves a token to the library.
  const renderer: RendererObject = {
    html: ({ text }) => harmlessHtml(text, noteUnsafe),
    // After a tag such as <kbd> the library takes text for HTML.
    text: (token) => (token.type === 'text' && token.escaped ? harmlessHtml(token.text, noteUnsafe) : false),
    image: ({ href, text }) => !isSafe(href) && encodeHtml(text),
    link({ href, tokens }) {
      return !isSafe(href) && this.parser.parseInline(tokens);
    },
  };
  // Otherwise it would be a rule and a heading.
  const page = markdown
    .replace(/^\ufeff/, '')
    .replace(FRONT_MATTER, (whole, yaml: string) => (/^\S+:/m.test(yaml) ? `~~~~~~yaml\n${yaml}~~~~~~` : whole));
  const extensions = footnotesOf(page);
  return new Marked({ renderer, extensions: extensions.length > 0 ? extensions : null })
    .parse(page, { async: false })
    .trimEnd();
}
