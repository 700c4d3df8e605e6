import { encodeHtml, encodeHtmlText } from '../../formats/html/html';
import { checkNesting } from '../../limits';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { trim } from '../../text/whitespace';

const TAG = /\[(?:\/(b|i|u|s|code|quote|url)|(b|i|u|s|code|quote|url)|(quote|url|code)=([^[\]\n]*))\]/gi;
const CODE_END = /\[\/code\]/gi;
const URL_TAG = /\[\/?url[=\]]/gi;
const SAFE_LINK = /^(?:https?:\/\/|mailto:)[^\n]+$/i;
const ELEMENTS: Readonly<Record<string, string>> = { quote: 'blockquote', url: 'a' };

interface Tag {
  readonly start: number;
  readonly end: number;
  /** In lower case. */
  readonly name: string;
  readonly isClosing: boolean;
  /** What follows `=`, without quotes. */
  readonly value: string | undefined;
}

export const bbcodeToHtml = defineTransform({
  id: 'bbcodeToHtml',
  title: 'Convert BBCode to HTML',
  summary: 'Turns the tags b, i, u, s, code, quote and url into HTML.',
  details:
    'Other text has `& < >` encoded. A tag without its partner stays as text, and so does all inside `[code]`. ' +
    'Links are made only to `http`, `https` and `mailto`.',
  keywords: ['forum markup', 'bulletin board', 'phpbb', 'forum tags to html', 'forum post'],
  examples: [
    {
      input: '[b]Menu[/b] & [url=https://example.com]map[/url]',
      output: '<b>Menu</b> &amp; <a href="https://example.com">map</a>',
    },
  ],
  prepare: () => (text) => {
    const isPaired = pairTags(text);
    const result = new TextBuilder();
    let copied = 0;
    let depth = 0;
    for (const tag of findTags(text)) {
      if (!isPaired[tag.start]) continue;
      checkNesting((depth += tag.isClosing ? -1 : 1));
      result.add(encodeHtmlText(text.slice(copied, tag.start))).add(toHtml(text, tag));
      copied = tag.end;
    }
    return result.add(encodeHtmlText(text.slice(copied))).toString();
  },
});

/** Marks the start of each tag that has a partner. Pairs never cross, so the HTML is always well nested. */
function pairTags(text: string): Uint8Array {
  const isPaired = new Uint8Array(text.length);
  const openByName = new Map<string, number[]>();
  for (const tag of findTags(text)) {
    const open = openByName.get(tag.name) ?? [];
    openByName.set(tag.name, open);
    if (!tag.isClosing) {
      // A link cannot hold a link.
      if (tag.name === 'url') open.length = 0;
      if (tag.name !== 'url' || SAFE_LINK.test(linkOf(text, tag))) open.push(tag.start);
      continue;
    }
    const start = open.pop();
    if (start === undefined) continue;
    isPaired[start] = isPaired[tag.start] = 1;
    for (const others of openByName.values()) while ((others.at(-1) ?? -1) > start) others.pop();
  }
  return isPaired;
}

/** Every tag, except those inside `[code]`. */
function* findTags(text: string): Iterable<Tag> {
  let codeEnd = 0;
  for (let from = 0; ;) {
    TAG.lastIndex = from;
    const match = TAG.exec(text);
    if (!match) return;
    const { 1: closing, 2: bare, 3: valued = '', 4: value, index: start } = match;
    const name = (closing ?? bare ?? valued).toLowerCase();
    from = start + match[0].length;
    yield { start, end: from, name, isClosing: closing !== undefined, value: value && unquote(trim(value)) };

    if (name !== 'code' || closing !== undefined || codeEnd < 0) continue;
    codeEnd = searchFrom(text, CODE_END, from);
    from = Math.max(from, codeEnd);
  }
}

function toHtml(text: string, tag: Tag): string {
  const { name, value } = tag;
  const element = ELEMENTS[name] ?? name;
  if (tag.isClosing) return `</${element}>`;
  if (name === 'url') return `<a href="${encodeHtml(linkOf(text, tag))}">`;
  if (!value) return `<${element}>`;
  return name === 'quote'
    ? `<blockquote><cite>${encodeHtmlText(value)}</cite>`
    : `<code class="language-${encodeHtml(value)}">`;
}

/** A `[url]` without a value links to its own text. */
function linkOf(text: string, { value, end }: Tag): string {
  return value ?? trim(text.slice(end, Math.max(end, searchFrom(text, URL_TAG, end))));
}

function searchFrom(text: string, regex: RegExp, from: number): number {
  regex.lastIndex = from;
  return regex.exec(text)?.index ?? -1;
}

function unquote(value: string): string {
  return /^(?:".*"|'.*')$/.test(value) ? value.slice(1, -1) : value;
}
