import type { Span } from '../../text/matching';
import type { Inlines, Kept } from '../prose/blocks';

// Each pattern gives up at the next mark of its own kind, or after a bounded stretch, so that the scan is linear.

const BRACES = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const TAG = String.raw`<\/?[A-Za-z][\w:.-]*(?:[\s/](?:[^<>=\x60]*=\s*(?:"[^"]*"|'[^']*'|${BRACES}|(?![\s"'{]))){0,60}[^<>=\x60]*)?>`;
const ADDRESS = String.raw`\b(?:[a-z]{2,12}:\/\/|www\.|mailto:)(?:[^\s<>"\x60[\]\u3000-\u303f\uff00-\uff20]|\[[\w-]*\](?![([]))*[\w/=#-]`;
const EMAIL = String.raw`(?<![\w.+-])[A-Za-z\d][\w.+-]*@[\w-]+\.[\w.-]*[A-Za-z]`;
const ENTITY = String.raw`&#?\w{1,32};`;
const TEMPLATE = String.raw`\{\{[^{}]*\}\}\}?|\{%[^{}]*%\}|\{(?:[#:.]|@(?=[a-z]))[^{}]*\}|<[%?][^<]{0,2000}?[%?]>`;
const AUTOLINK = String.raw`<[\w.+-]+[:@][^\s<>]*>`;
const MATHS = String.raw`\$\$[^$\x60]+\$\$|\$(?!\s)[^$\x60]+(?<!\s)\$(?![\w{(])|\\\((?:[^\\\x60]|\\[^()]){1,200}\\\)`;
const ESCAPE = String.raw`\\[!-/:-@[-\x60{-~]`;
const SHORTCODE = String.raw`(?<![\w:]):(?:[a-z][\w+-]*|[+-]1|100):(?!\w)`;
const WIKI_LINK = String.raw`\[\[[^[\]\x60]+\]\](?![([])|\[[@!][\w:-]+\](?![([])`;
const FOOTNOTE = String.raw`\[\^[^\s[\]]+\]`;
const EMPHASIS = String.raw`\*+|_+|~~+`;

const ANYWHERE = [ADDRESS, EMAIL, ENTITY, TEMPLATE, AUTOLINK];
const IN_MARKDOWN = [...ANYWHERE, MATHS, ESCAPE, SHORTCODE, WIKI_LINK];
const MARKDOWN_MARKS = String.raw`${FOOTNOTE}|${EMPHASIS}|!?\[|\]`;
const MARKUP = String.raw`\x60+|<!--|${TAG}`;
const TOKENS = {
  html: new RegExp(`(${ANYWHERE.join('|')})|${MARKUP}`, 'g'),
  markdown: new RegExp(`(${IN_MARKDOWN.join('|')})|${MARKUP}|${MARKDOWN_MARKS}`, 'g'),
  mdx: new RegExp(`(${BRACES}|${IN_MARKDOWN.join('|')})|${MARKUP}|${MARKDOWN_MARKS}`, 'g'),
};

const TITLE = String.raw`"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\([^()]*\)`;
const PATH = String.raw`[^\s()\\]*(?:(?:\\\S|\((?:[^\s()]|\([^\s()]*\))*\))[^\s()\\]*){0,40}`;
/** What follows a link's text. A path with spaces makes no link, but was meant as one. */
const TARGET = new RegExp(
  String.raw`\(\s{0,99}(?:<[^<>\n]*>|${PATH})(?:\s+(?:${TITLE}))?\s*\)|\([^()\n\x60]*\)|\[[^[\]\x60]*\]`,
  'y',
);
const CODE_TAG = /^<(code|kbd|samp|tt|var|c|pre|math|svg|script|style)(?:\s[^]*)?(?<!\/)>$/i;

/** Finds what is not prose in a paragraph. */
export function inlinesOf(text: string, flavour: keyof typeof TOKENS): Inlines {
  const kept: Kept[] = [];
  const labels: Span[] = [];
  const brackets: number[] = [];
  const endOf = closers(text);
  const tokens = TOKENS[flavour];
  const keep = (kind: Kept['kind'], start: number, end: number | undefined) => {
    if (end !== undefined) kept.push({ kind, start, end: (tokens.lastIndex = end) });
  };

  tokens.lastIndex = 0;
  for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
    const { 0: token, 1: literal, index: start } = found;
    const end = start + token.length;
    if (literal) keep('literal', start, end);
    else if (token[0] === '`') keep('literal', start, endOf.code(token, end));
    else if (token === '<!--') keep('mark', start, endOf.text('-->', start + 2));
    else if (token[0] === '<') {
      const name = CODE_TAG.exec(token)?.[1];
      const codeEnd = name === undefined ? undefined : endOf.text(`</${name}>`, end);
      keep(codeEnd ? 'literal' : 'mark', start, codeEnd ?? end);
    } else if (token === ']') {
      const opening = brackets.pop();
      TARGET.lastIndex = end;
      const target = opening === undefined ? '' : (TARGET.exec(text)?.[0] ?? '');
      const isInnermost = opening !== undefined && opening >= (labels.at(-1)?.end ?? 0);
      if (isInnermost && target[0] !== '(' && target.length <= 2) labels.push({ start: opening, end: start });
      keep('mark', start, end + target.length);
    } else if (token.endsWith('[')) {
      brackets.push(end);
      keep('mark', start, end);
    } else if (isMark(token, text.charAt(start - 1), text.charAt(end))) keep('mark', start, end);
  }
  return { kept, labels };
}

/** Stars between spaces and underscores inside a word stand for themselves. */
function isMark(token: string, before: string, after: string): boolean {
  return (before + after).trim() !== '' && !(token[0] === '_' && /^\w\w$/.test(before + after));
}

/** Finds where what was opened ends, and never searches twice for a closer that is not there. */
function closers(text: string) {
  const missing = new Set<string>();
  let lastRuns: Map<string, number> | undefined;
  return {
    text(closer: string, from: number): number | undefined {
      const at = missing.has(closer) ? -1 : text.indexOf(closer, from);
      if (at < 0) missing.add(closer);
      return at < 0 ? undefined : at + closer.length;
    },
    code(ticks: string, from: number): number | undefined {
      lastRuns ??= new Map(Array.from(text.matchAll(/`+/g), (run) => [run[0], run.index]));
      if ((lastRuns.get(ticks) ?? -1) < from) return undefined;
      const runs = /`+/g;
      runs.lastIndex = from;
      while (runs.exec(text)?.[0] !== ticks);
      return runs.lastIndex;
    },
  };
}
