import { parser, Table, type BlockContext, type BlockParser, type Line, type MarkdownParser } from '@lezer/markdown';
import type { Span } from '../../text/matching';

/** The library's inline rules and link definitions are quadratic on marks that never close, so it reads blocks only. */
const UNUSED_RULES = 'Escape Entity InlineCode HTMLTag Emphasis HardBreak Link Image LinkEnd LinkReference';
/** Each level costs a pass over its line. */
const MAX_DEPTH = 60;
const FRONT_MATTER =
  /^\ufeff?(?:---[ \t]*\n(?:[^]*?\n)??(?:---|\.\.\.)|\+\+\+[ \t]*\n(?:[^]*?\n)??\+\+\+)[ \t]*(?=\n|$)/;
/** Lines that are not Markdown: what opens them, and what their last line holds. A blank line ends them too. */
const FOREIGN: readonly (readonly [RegExp, RegExp])[] = [
  [/^\$\$(?!.*\$\$.*\w)/, /\$\$/],
  [/^\\\[\s*$/, /\\\]/],
  [/^\\begin\{/, /\\end\{/],
];
/** Jekyll's and Hugo's code blocks, which may hold blank lines. */
const HIGHLIGHT = /^\{(?:%-?|\{<) *highlight\b/;
const HIGHLIGHT_END = /(?:end|\/ ?)highlight\b/;

export interface MarkdownNode extends Span {
  /** As `@lezer/markdown` names it. */
  readonly name: string;
}

let blockParser: MarkdownParser | undefined;

/** Hands over the blocks of GitHub-flavoured Markdown and their marks, outer ones first. Front matter is left out. */
export function visitMarkdown(text: string, visit: (node: MarkdownNode) => void): void {
  blockParser ??= parser.configure([Table, { remove: UNUSED_RULES.split(' '), parseBlock: [foreignLines()] }]);
  const offset = frontMatterEnd(text) || Number(text.startsWith('\ufeff'));
  const cursor = blockParser.parse(text.slice(offset)).cursor();
  while (cursor.next()) visit({ name: cursor.name, start: offset + cursor.from, end: offset + cursor.to });
}

/** Where the YAML or TOML that opens a page ends, or 0. A rule with a blank line under it is none. */
export function frontMatterEnd(text: string): number {
  return /^---\n\n(?![\w-]+:)/.test(text) ? 0 : (FRONT_MATTER.exec(text)?.[0].length ?? 0);
}

function foreignLines(): BlockParser {
  const contentOf = (line: Line) => line.text.slice(line.pos);
  const mayOpen = (line: Line) => '$\\{'.includes(line.text.charAt(line.pos));
  const skipTo = (cx: BlockContext, line: Line, isLast: (content: string) => boolean) => {
    for (let content = contentOf(line).slice(2); !isLast(content) && cx.nextLine();) content = contentOf(line);
    cx.nextLine();
    return true;
  };
  return {
    name: 'Foreign',
    before: 'FencedCode',
    parse(cx, line) {
      if (cx.depth > MAX_DEPTH) return skipTo(cx, line, () => true);
      if (!mayOpen(line)) return false;
      if (HIGHLIGHT.test(contentOf(line))) return skipTo(cx, line, (content) => HIGHLIGHT_END.test(content));
      const closer = FOREIGN.find(([opener]) => opener.test(contentOf(line)))?.[1];
      return closer !== undefined && skipTo(cx, line, (content) => closer.test(content) || contentOf(line) === '');
    },
    endLeaf: (_, line) =>
      mayOpen(line) && (HIGHLIGHT.test(contentOf(line)) || FOREIGN.some(([opener]) => opener.test(contentOf(line)))),
  };
}
