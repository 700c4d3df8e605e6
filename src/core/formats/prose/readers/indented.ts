import type { Span } from '../../../text/matching';
import { blocksOf, type Dialect, type ProseBlock } from '../blocks';
import { levelled, lineOf, type Line } from '../indentation';
import type { LineRules, Role, Sample } from '../lineRules';
import { blanked, linesIn, listMarkerOf } from '../lines';

// Reads text whose structure lies in its indentation and in what opens its lines: comments, reStructuredText and the like.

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

export function indentedProse(text: string, lines: readonly Line[], rules: LineRules): ProseBlock[] {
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
    const ownRole = rules.roleOf(content, {
      previous,
      next,
      indent,
      nextIndent: following?.indent ?? 0,
      isInItem,
      isAmongArguments,
    });
    const role = withListMarker(content, ownRole, isInItem ? undefined : previous);
    const { marker, hanging = '' } = role;
    const isProse = !role.stays && marker !== content;

    if (open && isProse && marker === undefined && !role.isHeading && goesOn(open, indent)) {
      if (open.rows.length === 1 && open.prefix !== undefined) Object.assign(open, { hanging: indent, prefix: margin });
      open.rows.push({ start, end });
    } else if (isProse && (indent <= 1 || marker || (parent?.holds && indent <= (parent.inner ?? 0)))) {
      const rows = [{ start: start + (marker?.length ?? 0), end }];
      const prefix = margin === undefined || role.isHeading ? undefined : margin + hanging;
      const kind = role.isHeading ? 'heading' : rules.kind;
      const isLazy = Boolean(marker) && hanging === '';
      open = { kind, rows, indent, isItem: marker !== undefined, isLazy, hanging: indent + hanging.length, prefix };
      paragraphs.push(open);
    } else {
      open = undefined;
    }
    if (role.holds || marker)
      parents.push({ indent, holds: role.holds ?? 'prose', inner: hanging && open ? open.hanging : undefined });
    const hasHardBreak = rules.kind === 'comment' && text.startsWith('  \n', end);
    if (hasHardBreak || role.ends || role.isHeading || role.sample) open = undefined;
    previous = open && content;
    sample = role.sample;
  });

  const besideMark: Dialect = {
    inlinesOf: rules.inlinesOf,
    canStartLine: (word) => !LENGTHENS_MARK.test(word) && rules.canStartLine(word),
  };
  return paragraphs.flatMap(({ rows, prefix, kind }) =>
    blocksOf(
      text,
      rows.map(({ start, end }) => ({ start, end, prefix, joins: true })),
      kind,
      prefix && !/\s$/.test(prefix) ? besideMark : rules,
    ),
  );
}

/** The same for a document, whose lines have no comment marks, from an offset on. */
export function unmarkedProse(rules: LineRules, text: string, start = 0): ProseBlock[] {
  const lines = linesIn(text, { start, end: text.length }).map((line) => lineOf(text, line, ''));
  return indentedProse(text, levelled(lines), rules);
}

function withListMarker(content: string, role: Role, previous: string | undefined): Role {
  const marker = role.marker === undefined && !role.stays && listMarkerOf(content, previous);
  return marker ? { ...role, marker, hanging: blanked(marker) } : role;
}

/** An item's second line may hang by any amount, and sets it for the rest. */
function goesOn({ rows, indent, isItem, isLazy, hanging }: Paragraph, own: number): boolean {
  return own === hanging || (isLazy && own === indent) || (isItem && rows.length === 1 && own > indent);
}
