import { decodeHTMLAttribute } from 'entities/decode';
import { Marked, type RendererObject } from 'marked';
import { checkEffort } from '../../limits';
import { encodeHtml } from '../html/html';
import { harmlessHtml, isSafeAddress } from './safety';

const FRONT_MATTER = /^---\n([\w"'#][^]*?\n)---(?=\n|$)/;

/** Renders GitHub's Markdown. */
export function markdownAsHtml(markdown: string, note: (message: string) => void): string {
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
  const page = markdown.replace(FRONT_MATTER, (whole, yaml: string) =>
    /^\S+:/m.test(yaml) ? `~~~~~~yaml\n${yaml}~~~~~~` : whole,
  );
  return new Marked({ renderer }).parse(page, { async: false }).trimEnd();
}
