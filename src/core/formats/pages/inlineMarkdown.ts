import { ALPHANUMERIC, kindAt } from '../../text/kinds';
import { BLOCK, textIn, type Child, type Element } from './elements';
import { codeSpan, escaped, escapedAroundAddresses, lastWordOf, oneLine } from './escapes';
import { isSafeAddress } from './safety';

const MARKS = new Map(
  Object.entries({ strong: '**', b: '**', em: '*', i: '*', del: '~~', s: '~~', strike: '~~', a: '[' }),
);
const KEPT_AS_TAGS = /^(?:sub|sup|kbd|mark|ins)$/;
const CODE = /^(?:code|tt|samp|pre)$/;
const VOID = /^(?:br|img|input)$/;

/** What a run of Markdown stands in and after. */
interface Setting {
  /** The marks that are open around it. */
  readonly marks: readonly string[];
  /** What has been written since the last space, as `lastWordOf` gives it. */
  readonly word: string;
}

/** Elements as the lines of one paragraph. */
export function linesOf(children: readonly Child[]): string[] {
  const lines = inlineMarkdown(children, { marks: [], word: '' }).split('\n');
  return lines.map((line) => line.replace(/^ +|(?<! ) +$/g, '')).filter((line) => line !== '');
}

/** Elements as one run of Markdown, with `\n` for a line break. */
function inlineMarkdown(children: readonly Child[], { marks, word }: Setting): string {
  const parts: string[] = [];
  const escape = marks.includes('[') ? escaped : escapedAroundAddresses;
  unwrapped(children, marks).forEach((child, index, run) => {
    const before = parts.at(-1) ?? '';
    const part =
      typeof child === 'string' ? escape(child) : elementMarkdown(child, { marks, word }, before, run[index + 1]);
    // Before a link, "!" would make a picture of it.
    if (part.startsWith('[') && before.endsWith('!')) parts.splice(-1, 1, `${before.slice(0, -1)}\\!`);
    const kept = /[ \n]$/.test(before) ? part.replace(/^ /, '') : part;
    if (kept !== '') parts.push(kept);
    word = lastWordOf(word + kept);
  });
  return parts.join('');
}

/** Without the elements that leave no mark, so that each part sees what will really stand beside it. */
function unwrapped(children: readonly Child[], marks: readonly string[], run: Child[] = []): Child[] {
  for (const child of children) {
    const last = run.at(-1);
    if (typeof child === 'string' && typeof last === 'string') run[run.length - 1] = last + child;
    else if (typeof child === 'string' || leavesMark(child, marks)) run.push(child);
    else unwrapped(child.children, marks, run);
  }
  return run;
}

function leavesMark({ name, attributes: { href } }: Element, marks: readonly string[]): boolean {
  if (name === 'a' && (href === undefined || !isSafeAddress(href))) return false;
  const mark = MARKS.get(name);
  return mark === undefined ? [VOID, CODE, KEPT_AS_TAGS, BLOCK].some((kind) => kind.test(name)) : !marks.includes(mark);
}

function elementMarkdown(element: Element, setting: Setting, before: string, next: Child | undefined): string {
  const { name, attributes, children } = element;
  if (name === 'br') return '\n';
  if (name === 'input') return attributes.type === 'checkbox' ? `[${'checked' in attributes ? 'x' : ' '}] ` : '';
  if (name === 'img') return linked(escaped(attributes.alt ?? ''), attributes.src, attributes.title, '!');
  const [link] = children;
  if (
    CODE.test(name) &&
    children.length === 1 &&
    typeof link === 'object' &&
    link.name === 'a' &&
    leavesMark(link, setting.marks)
  ) {
    return elementMarkdown({ ...link, children: [{ ...element, children: link.children }] }, setting, before, next);
  }
  if (CODE.test(name)) return codeSpan(oneLine(textIn(element)), setting.word);

  const mark = MARKS.get(name);
  const inner = inlineMarkdown(children, mark ? { ...setting, marks: [...setting.marks, mark] } : setting);
  if (BLOCK.test(name)) return `${before === '' || before.endsWith('\n') ? '' : '\n'}${inner}\n`;
  const content = inner.trim();
  if (content === '') return inner;

  const lead = inner.slice(0, inner.length - inner.trimStart().length);
  const trail = inner.slice(inner.trimEnd().length);
  if (name === 'a') return lead + linked(content, attributes.href, attributes.title) + trail;
  // An element without text may leave nothing, and then a word may follow.
  const after = trail || (next === undefined ? '' : textIn(next) || 'word');
  const wrapped =
    mark !== undefined && takesMarks(content, lead || before, after, setting)
      ? mark + content + mark
      : `<${name}>${content}</${name}>`;
  return lead + wrapped + trail;
}

/** Marks do not count between a word and punctuation, or right after other marks. A tag always does. */
function takesMarks(content: string, before: string, after: string, { marks }: Setting): boolean {
  const isWord = (text: string, offset: number) => (kindAt(text, offset) & ALPHANUMERIC) !== 0;
  // Between two characters of a kind, marks could as well close those that are open.
  const mayClose = /\S/.test(before.slice(-1)) && isWord(content, 0) === isWord(before, before.length - 1);
  if (mayClose && marks.some((mark) => mark.startsWith('*'))) return false;
  const opens = !/[*~]$/.test(before) && (isWord(content, 0) || !isWord(before, before.length - 1));
  return opens && (isWord(content, content.length - 1) || !isWord(after, 0));
}

function linked(label: string, address: string | undefined, title: string | undefined, mark = ''): string {
  if (address === undefined || !isSafeAddress(address)) return label;
  const target = address
    .trim()
    .replace(/[\s<>]/g, encodeURIComponent)
    .replace(/[\\()]|&(?=#?\w+;)/g, '\\$&');
  const tip = title ? ` "${escaped(title).replaceAll('"', '\\"')}"` : '';
  return `${mark}[${label}](${target}${tip})`;
}
