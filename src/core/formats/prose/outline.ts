import type { Span } from '../../text/matching';
import { blocksOf, type Dialect, type ProseBlock } from './blocks';
import { blanked, listMarkerOf } from './lines';

// Reads text whose structure lies in its indentation and in what opens its lines: comments, reStructuredText and the like.

/** What a line holds, without its margin and the white space around. */
export interface Line extends Span {
  /** What would open another line with the same indentation. `undefined` if there cannot be one. */
  readonly margin: string | undefined;
  /** The columns by which it is indented further than the least indented line. */
  readonly indent: number;
}

/** Tells of each line in turn whether it is still inside a sample of code. */
export type Sample = (content: string, indent: number) => boolean;

/** What a format makes of a line. With no field set it is prose, and goes on from the line before. */
export interface Role {
  /** It is not prose at all. */
  readonly stays?: boolean;
  /** It is prose that keeps its line. */
  readonly isHeading?: boolean;
  /** It starts a paragraph, whose prose begins after this. */
  readonly marker?: string;
  /** How much further than this line the paragraph's later ones are indented, unless the second shows otherwise. */
  readonly hanging?: string;
  /** The next line does not go on from it. */
  readonly ends?: boolean;
  /** What is indented under it is prose, or a list of `arguments`. Anything else that is indented is a sample. */
  readonly holds?: 'prose' | 'arguments';
  /** The sample that follows it. */
  readonly sample?: Sample;
}

export interface Surroundings {
  /** The line that this one could go on from. */
  readonly previous: string | undefined;
  readonly next: string;
  readonly indent: number;
  readonly nextIndent: number;
  /** That line is part of an item: of a list, a doc tag or a term. */
  readonly isInItem: boolean;
  readonly isAmongArguments: boolean;
}

export interface Outline extends Dialect {
  readonly kind: ProseBlock['kind'];
  readonly roleOf: (content: string, surroundings: Surroundings) => Role;
}

interface Paragraph {
  readonly kind: ProseBlock['kind'];
  readonly rows: Span[];
  readonly indent: number;
  readonly isItem: boolean;
  /** It goes on in a line that is level with its marker too, as a doc tag's text does. */
  readonly isLazy: boolean;
  hanging: number;
  prefix: string | undefined;
}

/** With no space after a comment's mark, these would become a part of it, or close the comment. */
const LENGTHENS_MARK = /^[/*#!'|:;%<)[-]/;

export function outlineProse(text: string, lines: readonly Line[], outline: Outline): ProseBlock[] {
  const paragraphs: Paragraph[] = [];
  /** The lines that this one is indented under, each with the indentation of what it holds once that is seen. */
  const parents: { indent: number; holds: Role['holds']; inner: number | undefined }[] = [];
  let open: Paragraph | undefined;
  let previous: string | undefined;
  let sample: Sample | undefined;

  lines.forEach(({ start, end, indent, margin }, index) => {
    const content = text.slice(start, end);
    if (sample?.(content, indent)) return;
    sample = undefined;
    if (content === '') return void (open = previous = undefined);

    while ((parents.at(-1)?.indent ?? -1) >= indent) parents.pop();
    const parent = parents.at(-1);
    if (parent) parent.inner ??= indent;
    const following = lines[index + 1];
    const next = following ? text.slice(following.start, following.end) : '';
    const isAmongArguments = parent?.holds === 'arguments' && parent.inner === indent;
    const isInItem = open?.isItem ?? false;
    const ownRole = outline.roleOf(content, { previous, next, indent, nextIndent: following?.indent ?? 0, isInItem, isAmongArguments });
    const role = withListMarker(content, ownRole, isInItem ? undefined : previous);
    const { marker, hanging = '' } = role;
    const isProse = !role.stays && marker !== content;

    if (open && isProse && marker === undefined && !role.isHeading && goesOn(open, indent)) {
      if (open.rows.length === 1 && open.prefix !== undefined) Object.assign(open, { hanging: indent, prefix: margin });
      open.rows.push({ start, end });
    } else if (isProse && (indent <= 1 || marker || (parent?.holds && indent <= (parent.inner ?? 0)))) {
      const rows = [{ start: start + (marker?.length ?? 0), end }];
      const prefix = margin === undefined || role.isHeading ? undefined : margin + hanging;
      const kind = role.isHeading ? 'heading' : outline.kind;
      const isLazy = Boolean(marker) && hanging === '';
      open = { kind, rows, indent, isItem: marker !== undefined, isLazy, hanging: indent + hanging.length, prefix };
      paragraphs.push(open);
    } else {
      open = undefined;
    }
    if (role.holds || marker)
      parents.push({ indent, holds: role.holds ?? 'prose', inner: hanging && open ? open.hanging : undefined });
    if (role.ends || role.isHeading || role.sample) open = undefined;
    previous = open && content;
    sample = role.sample;
  });

  const besideMark: Dialect = {
    inlinesOf: outline.inlinesOf,
    canStartLine: (word) => !LENGTHENS_MARK.test(word) && outline.canStartLine(word),
  };
  return paragraphs.flatMap(({ rows, prefix, kind }) =>
    blocksOf(
      text,
      rows.map(({ start, end }) => ({ start, end, prefix, joins: true })),
      kind,
      prefix && !/\s$/.test(prefix) ? besideMark : outline,
    ),
  );
}

/** The lines that follow, up to and with the one that closes them. */
export function sampleUpTo(closer: RegExp): Sample {
  let isClosed = false;
  return (content) => {
    if (isClosed) return false;
    isClosed = closer.test(content);
    return true;
  };
}

export function sampleUnder(indent: number): Sample {
  return (content, own) => content === '' || own > indent;
}

function withListMarker(content: string, role: Role, previous: string | undefined): Role {
  const marker = role.marker === undefined && !role.stays && listMarkerOf(content, previous);
  return marker ? { ...role, marker, hanging: blanked(marker) } : role;
}

/** An item's second line may hang by any amount, and sets it for the rest. */
function goesOn({ rows, indent, isItem, isLazy, hanging }: Paragraph, own: number): boolean {
  return own === hanging || (isLazy && own === indent) || (isItem && rows.length === 1 && own > indent);
}
