import type { Span } from '../../text/matching';

/** A stretch inside a block that is not prose. */
export interface Kept extends Span {
  /**
   * - `literal` reads as a word, or part of one: code, maths, an address, an entity, an escape, an emoji's shortcode.
   * - `mark` reads as nothing: `**`, a tag, a link's `[` and its `](target)`, a footnote's reference.
   * - `margin` reads as a space: a line break with what opens the next line, such as `\n> ` or `\n * `. It alone may be
   *   replaced, by a space or by a line break and the block's `prefix`.
   */
  readonly kind: 'literal' | 'mark' | 'margin';
}

/**
 * A run of prose, from its first character to its last: without indentation, `#`, a list's marker, a comment's marks or
 * a doc tag. A line break that has to stay, such as a hard one, lies between two blocks and never inside one.
 */
export interface ProseBlock extends Span {
  /** A list item's text is a `paragraph`, a docstring's a `comment`. A `cell` is a Markdown table's. */
  readonly kind: 'paragraph' | 'heading' | 'cell' | 'comment';
  /** What a new line in it starts with. `undefined` if its lines must stay, as a heading's or a trailing comment's do. */
  readonly prefix: string | undefined;
  /** In order, without overlap. Every line break of the block is in a `margin`. */
  readonly kept: readonly Kept[];
  /** Prose in brackets that may also be a link's label. Its case and spaces can change, but no other character. */
  readonly labels: readonly Span[];
  /** Whether a new line may start with this word. One that starts with `-` or `1.` would be read as a list. */
  readonly canStartLine: (word: string) => boolean;
}

/** What is not prose in a paragraph. */
export interface Inlines {
  readonly kept: readonly Kept[];
  readonly labels: readonly Span[];
}

/** How the paragraphs of one format read. */
export interface Dialect extends Pick<ProseBlock, 'canStartLine'> {
  /** Plain text has none. */
  readonly inlinesOf?: ((paragraph: string) => Inlines) | undefined;
}

/** The prose of one line. */
export interface Row extends Span, Pick<ProseBlock, 'prefix'> {
  /** It goes on from the row before. */
  readonly joins: boolean;
}

const NO_INLINES: Inlines = { kept: [], labels: [] };

/** The blocks that the rows of one paragraph make. A code span or a link may run from one to the next. */
export function blocksOf(text: string, rows: readonly Row[], kind: ProseBlock['kind'], dialect: Dialect): ProseBlock[] {
  const offset = rows[0]?.start ?? 0;
  const inlines = dialect.inlinesOf?.(withoutMargins(text, rows)) ?? NO_INLINES;
  const keptIn = cutter(inlines.kept, offset);
  const labelsIn = cutter(inlines.labels, offset);
  const blocks: (ProseBlock & { end: number; kept: Kept[]; labels: Span[] })[] = [];
  let canJoin = false;
  for (const row of rows) {
    const { start, end, prefix } = row;
    let block = blocks.at(-1);
    if (block && row.joins && canJoin) block.kept.push({ kind: 'margin', start: block.end, end: start });
    else blocks.push((block = { kind, start, end, prefix, kept: [], labels: [], canStartLine: dialect.canStartLine }));
    block.end = end;
    labelsIn(row, block.labels);
    // In a code span a line break is a space. In a tag, a formula or a template it may be more.
    const open = keptIn(row, block.kept);
    canJoin = !open || (text[offset + open.start] === '`' && text[end] === '\n');
  }
  return blocks;
}

/** For a format in which all that one pattern finds reads as a word. */
export function literals(pattern: RegExp): (paragraph: string) => Inlines {
  return (paragraph) => ({
    kept: Array.from(paragraph.matchAll(pattern), ({ 0: found, index }): Kept => ({
      kind: 'literal',
      start: index,
      end: index + found.length,
    })),
    labels: [],
  });
}

/** The parts of blocks that lie in a piece of their text, with offsets from the piece's start. */
export function blocksWithin(blocks: readonly ProseBlock[], piece: Span): ProseBlock[] {
  const cut = <Part extends Span>(parts: readonly Part[]) =>
    parts
      .filter(({ start, end }) => end > piece.start && start < piece.end)
      .map((part) => ({
        ...part,
        start: Math.max(part.start, piece.start) - piece.start,
        end: Math.min(part.end, piece.end) - piece.start,
      }));
  return cut(blocks).flatMap((block) => {
    const kept = cut(block.kept);
    let { start, end } = block;
    if (kept[0]?.kind === 'margin' && kept[0].start === start) start = kept.shift()?.end ?? start;
    if (kept.at(-1)?.kind === 'margin' && kept.at(-1)?.end === end) end = kept.pop()?.start ?? end;
    return start < end ? [{ ...block, start, end, kept, labels: cut(block.labels) }] : [];
  });
}

/** The blocks of a piece, with offsets in the text in which that piece starts at `offset`. */
export function shifted(blocks: readonly ProseBlock[], offset: number): ProseBlock[] {
  return blocksWithin(blocks, { start: -offset, end: Infinity });
}

/** The rows with white space for what lies between them, so that offsets hold. */
function withoutMargins(text: string, rows: readonly Span[]): string {
  return rows
    .map(({ start, end }, index) => text.slice(start, end) + '\n'.padEnd((rows[index + 1]?.start ?? end) - end))
    .join('');
}

/** Deals spans out to rows that come in order. Each call returns the span that runs on past its row, if one does. */
function cutter<Part extends Span>(parts: readonly Part[], offset: number) {
  let next = 0;
  return (row: Span, into: Part[]): Part | undefined => {
    for (let part = parts[next]; part && offset + part.start < row.end; part = parts[++next]) {
      const start = Math.max(offset + part.start, row.start);
      const end = Math.min(offset + part.end, row.end);
      if (start < end) into.push({ ...part, start, end });
      if (offset + part.end > row.end) return part;
    }
    return undefined;
  };
}
