import type { Span } from '../../../text/matching';
import { blocksOf, type Dialect, type ProseBlock, type Row } from '../blocks';
import { blanked, initialsIn, linesIn, listMarkerOf, marginBefore, trimmed } from '../lines';
import { htmlProse } from './html';
import { inlinesOf } from '../../markdown/inlines';
import { canStartMarkdownLine } from '../../markdown/lineStarts';
import { visitMarkdown } from '../../markdown/tree';

const DEFINITION = /^\[(?!\^)(?:[^[\]\\]|\\.)+\]:/;
const DEFINITION_TITLE = /^(?:".*"|'.*'|\(.*\))$/;
/** An alert, a container, an admonition, a tab, an abbreviation, a template's tag, attributes, or a drawn table. */
const NOT_PROSE =
  /^(?:\[![\w-]+\](?![([])|:::|(?:!!!|\?\?\?\+?) \w|=== "|\*\[[^\]]+\]:|\{(?:%|\{[<%#/]|:).*\}$|\[\[?_?TOC_?\]\]?$|\||\+[-=:]{2}|[-=_*~+^]{3,}$|[\u2500-\u257f])/i;
const IMAGE = String.raw`!\[[^[\]]*\](?:\([^()]*\)|\[[^[\]]*\])`;
/** Badges and tags are written one to a line on purpose. */
const ONLY_MARKUP = new RegExp(
  String.raw`^(?:(?:\[${IMAGE}\](?:\([^()]*\)|\[[^[\]]*\])|${IMAGE}|<\/?[\w.-]+(?:\s[^<>]*)?\/?>)\s*){1,40}$`,
);
const NOTE_OR_TERM = /^(?:\[\^[^\s\]]+\]:[ \t]*|[:~][ \t]+)/;
/** A label in bold opens a line of its own, as `**Date:**` does. */
const FIELD = /^\*\*[^*]{1,40}(?::\*\*|\*\*:) /;
/** A paragraph's first line that is all bold serves as its heading. */
const ALL_BOLD = /^\*\*[^*]+\*\*$/;
const CHECK_BOX = /^\[[ xX]\][ \t]+/;
/** Other white space shows on the page. */
const TRAILING_SPACES = /(?<![ \t])[ \t]*$/;
const HARD_BREAK = /(?: {2}|\\|<br ?\/?>[ \t]?)$/i;
/** The last line of a tag that has several. */
const END_OF_TAG = /^(?:[^<]*["'}/])?>$/;
const MODULE_LINE = /^(?:import|export) /;

type Flavour = 'markdown' | 'mdx';

/** The prose of a Markdown or MDX page. */
export function markdownProse(text: string, flavour: Flavour = 'markdown'): ProseBlock[] {
  const canStartLine = (word: string) => canStartMarkdownLine(word) && !(flavour === 'mdx' && /^[<{]/.test(word));
  const dialect: Dialect = { inlinesOf: (prose) => inlinesOf(prose, flavour), canStartLine };
  const isInitial = initialsIn(text);
  const blocks: ProseBlock[][] = [];
  const addFixed = (kind: ProseBlock['kind'], lines: readonly Span[]) => {
    const rows = lines.map((line) => ({ ...trimmed(text, line), prefix: undefined, joins: true }));
    blocks.push(
      blocksOf(
        text,
        rows.filter(({ start, end }) => start < end),
        kind,
        dialect,
      ),
    );
  };

  visitMarkdown(text, (node) => {
    const { name, start, end } = node;
    if (name === 'Paragraph') {
      if (flavour === 'mdx' && MODULE_LINE.test(text.slice(start, end))) return;
      blocks.push(blocksOf(text, rowsOf(text, contentLines(text, node), flavour, isInitial), 'paragraph', dialect));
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
      blocks.push(htmlProse(text, flavour, node).map((block) => ({ ...block, prefix: undefined })));
    }
  });
  return blocks.flat();
}

/** A block's lines without the indentation and marks of the quotes and lists around it. */
function contentLines(text: string, block: Span): Span[] {
  const depth = marginBefore(text, block.start).split('>').length - 1;
  return linesIn(text, block).map(({ start, end }, index) => {
    for (let quotes = index === 0 ? 0 : depth; start < end; start++) {
      if (text[start] === '>' ? quotes-- <= 0 : text[start] !== ' ' && text[start] !== '\t') break;
    }
    return { start, end };
  });
}

/** CommonMark's one paragraph may be several things to a writer, or to the dialect that the page is in. */
function rowsOf(text: string, lines: readonly Span[], flavour: Flavour, isInitial: (marker: string) => boolean): Row[] {
  const rows: Row[] = [];
  let previous: string | undefined;
  let isInList = false;
  let awaited: 'target' | 'title' | undefined;
  for (const { start, end } of lines) {
    const line = text.slice(start, end);
    const content = line.slice(0, line.search(TRAILING_SPACES));
    const definition = DEFINITION.exec(content)?.[0];
    const isDefinition =
      definition ?? (awaited === 'target' || (awaited === 'title' && DEFINITION_TITLE.test(content)));
    awaited = !isDefinition ? undefined : definition === content ? 'target' : 'title';
    if (isDefinition || NOT_PROSE.test(content) || content === '') {
      previous = undefined;
      continue;
    }
    const opening = NOTE_OR_TERM.exec(content) ?? (start === lines[0]?.start ? CHECK_BOX.exec(content) : null);
    const found: string = opening?.[0] ?? listMarkerOf(content, isInList ? undefined : previous);
    const marker: string = isInitial(found) ? '' : found;
    const standsAlone = ONLY_MARKUP.test(content);
    const isComponent = flavour === 'mdx' && /^[<{]/.test(content);
    const joins = previous !== undefined && !marker && !standsAlone && !isComponent && !FIELD.test(content);
    const margin = marginBefore(text, start).replace(/[^\t>]/g, ' ');
    const prefix = standsAlone ? undefined : margin + (marker.startsWith('[^') ? '    ' : blanked(marker));
    if (marker !== content) rows.push({ start: start + marker.length, end: start + content.length, prefix, joins });
    isInList ||= marker !== '';
    const isTitle = !joins && ALL_BOLD.test(content);
    const ends =
      standsAlone || isTitle || marker === content || HARD_BREAK.test(line.slice(-8)) || END_OF_TAG.test(content);
    previous = ends || (isComponent && /[>}]$/.test(content)) ? undefined : content;
  }
  return rows;
}
