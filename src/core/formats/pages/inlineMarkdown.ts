import { ALPHANUMERIC, kindAt } from '../../text/kinds';
import { encodeHtmlText } from '../html/html';
import { textIn, type Child, type Element } from './elements';
import { isSafeAddress } from './safety';

const MARKS: Readonly<Record<string, string>> = {
  strong: '**',
  b: '**',
  em: '*',
  i: '*',
  del: '~~',
  s: '~~',
  strike: '~~',
};
const KEPT_AS_TAGS = /^(?:sub|sup|kbd|mark|ins)$/;
const CODE = /^(?:code|tt|samp)$/;
const HTML_SPACE = /[ \t\r\n\f]+/g;
/** An underscore inside a word means nothing, nor does a `<` or `&` that opens no tag or entity. */
const MARKUP = /[\\`*[\]~]|(?<![a-z\d])_|_(?![a-z\d])|<(?! )|&(?=#?\w+;)/gi;
export const BLOCK =
  /^(?:address|article|aside|blockquote|body|caption|center|dd|details|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hr|html|li|main|nav|ol|p|pre|section|summary|table|td|th|tr|ul)$/;

/** Elements as one run of Markdown, with `\n` for a line break. `around` are the marks that it already stands in. */
export function inlineMarkdown(children: readonly Child[], around: readonly string[] = []): string {
  const parts: string[] = [];
  children.forEach((child, index) => {
    const before = parts.at(-1) ?? '';
    const part =
      typeof child === 'string' ? escaped(child) : elementMarkdown(child, around, before, children[index + 1]);
    // Before a link, "!" would make a picture of it.
    if (part.startsWith('[') && before.endsWith('!')) parts.splice(-1, 1, `${before.slice(0, -1)}\\!`);
    const kept = /[ \n]$/.test(before) ? part.replace(/^ /, '') : part;
    if (kept !== '') parts.push(kept);
  });
  return parts.join('');
}

/** A run of backticks longer than any in the code. */
export function fenceFor(code: string, shortest: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), shortest - 1);
  return '`'.repeat(longest + 1);
}

function elementMarkdown(element: Element, around: readonly string[], before: string, next: Child | undefined): string {
  const { name, attributes, children } = element;
  if (name === 'br') return '\n';
  if (name === 'input') return attributes.type === 'checkbox' ? `[${'checked' in attributes ? 'x' : ' '}] ` : '';
  if (name === 'img') return linked(escaped(attributes.alt ?? ''), attributes.src, attributes.title, '!');
  if (CODE.test(name) || name === 'pre') return codeSpan(textIn(element).replace(HTML_SPACE, ' '), before);

  const mark = name === 'a' ? '[' : Object.hasOwn(MARKS, name) ? MARKS[name] : undefined;
  // Google Docs puts all that is copied in a <b> that is not bold.
  const isMarked = mark !== undefined && !around.includes(mark) && !/font-weight: ?normal/.test(attributes.style ?? '');
  const inner = inlineMarkdown(children, isMarked ? [...around, mark] : around);
  if (BLOCK.test(name)) return `${before === '' || before.endsWith('\n') ? '' : '\n'}${inner}\n`;
  const content = inner.trim();
  if (content === '' || !(isMarked || KEPT_AS_TAGS.test(name))) return inner;

  const lead = inner.slice(0, inner.length - inner.trimStart().length);
  const trail = inner.slice(inner.trimEnd().length);
  if (name === 'a') return lead + linked(content, attributes.href, attributes.title) + trail;
  const after = trail || (next === undefined ? '' : textIn(next));
  const wrapped =
    mark !== undefined && takesMarks(content, lead || before, after)
      ? mark + content + mark
      : `<${name}>${content}</${name}>`;
  return lead + wrapped + trail;
}

/** Marks do not count between a word and punctuation, or right after other marks. A tag always does. */
function takesMarks(content: string, before: string, after: string): boolean {
  const isWord = (text: string, offset: number) => (kindAt(text, offset) & ALPHANUMERIC) !== 0;
  const opens = !/[*~]$/.test(before) && (isWord(content, 0) || !isWord(before, before.length - 1));
  return opens && (isWord(content, content.length - 1) || !isWord(after, 0));
}

function linked(label: string, address: string | undefined, title: string | undefined, mark = ''): string {
  if (address === undefined || !isSafeAddress(address)) return label;
  const target = address
    .trim()
    .replace(/[\s<>]/g, encodeURIComponent)
    .replace(/[\\()]|&(?=#?\w+;)/g, '\\$&');
  const tip = title ? ` "${title.replace(HTML_SPACE, ' ').replace(/["\\]/g, '\\$&')}"` : '';
  return `${mark}[${label}](${target}${tip})`;
}

function codeSpan(code: string, before: string): string {
  if (code.trim() === '') return code;
  if (before.endsWith('`')) return `<code>${escaped(encodeHtmlText(code)).replaceAll('\\&', '&')}</code>`;
  const fence = fenceFor(code, 1);
  const padding = /^`|`$|^ .* $/.test(code) ? ' ' : '';
  return fence + padding + code + padding + fence;
}

function escaped(text: string): string {
  return text.replace(HTML_SPACE, ' ').replace(MARKUP, '\\$&');
}
