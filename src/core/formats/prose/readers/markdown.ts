import type { Span } from '../../../text/matching';
import { blocksOf, type Dialect, type ProseBlock, type Row } from '../blocks';
import { initialsIn, linesIn, marginBefore, trimmed } from '../lines';
import { htmlProse } from './html';
import { inlinesOf } from '../../markdown/inlines';
import { canStartMarkdownLine } from '../../markdown/lineStarts';
import { visitMarkdown } from '../../markdown/tree';
import { rowsOf, type Flavour } from './markdownRows';

const MODULE_LINE = /^(?:import|export) /;

/** The prose of a Markdown or MDX page. */
export function markdownProse(text: string, flavour: Flavour = 'markdown'): ProseBlock[] {
  const canStartLine = (word: string) => canStartMarkdownLine(word) && !(flavour === 'mdx' && /^[<{]/.test(word));
  const dialect: Dialect = { inlinesOf: (prose) => inlinesOf(prose, flavour), canStartLine };
  const isInitial = initialsIn(text);
  const blocks: ProseBlock[] = [];
  const add = (kind: ProseBlock['kind'], rows: readonly Row[]) => {
    for (const block of blocksOf(text, rows, kind, dialect)) blocks.push(block);
  };
  const addFixed = (kind: ProseBlock['kind'], lines: readonly Span[]) => {
    const spans = lines.map((line) => trimmed(text, line)).filter(({ start, end }) => start < end);
    add(
      kind,
      spans.map(({ start, end }) => ({ start, end, prefix: undefined, joins: true })),
    );
  };

  visitMarkdown(text, (node) => {
    const { name, start, end } = node;
    if (name === 'Paragraph') {
      if (flavour === 'mdx' && MODULE_LINE.test(text.slice(start, end))) return;
      add('paragraph', rowsOf(text, contentLines(text, node), flavour, isInitial));
    } else if (name.startsWith('ATXHeading')) {
      const heading = text.slice(start, end).trimEnd();
      const closing = heading.search(/[ \t]#+$/);
      addFixed('heading', [{ start: start + Number(name.at(-1)), end: closing < 0 ? end : start + closing }]);
    } else if (name.startsWith('SetextHeading')) {
      const lines = contentLines(text, node).slice(0, -1);
      addFixed('heading', rowsOf(text, lines, flavour, isInitial));
    } else if (name === 'TableCell') {
      addFixed('cell', [node]);
    } else if (name === 'HTMLBlock' && !marginBefore(text, start).includes('>')) {
      for (const block of htmlProse(text, flavour, node)) blocks.push({ ...block, prefix: undefined });
    }
  });
  return blocks;
}

/** A block's lines without the indentation and marks of the quotes and lists around it. */
function contentLines(text: string, block: Span): Span[] {
  if (!text.slice(block.start, block.end).includes('\n')) return [block];
  const depth = marginBefore(text, block.start).split('>').length - 1;
  return linesIn(text, block).map(({ start, end }, index) => {
    for (let quotes = index === 0 ? 0 : depth; start < end; start++) {
      if (text[start] === '>' ? quotes-- <= 0 : text[start] !== ' ' && text[start] !== '\t') break;
    }
    return { start, end };
  });
}
