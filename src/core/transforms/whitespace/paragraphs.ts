import { TextBuilder } from '../../text/builder';
import { linesOf } from '../../text/lines';
import { indentationOf, isBlank } from '../../text/whitespace';

export interface Paragraph {
  /** What opens the first line: indentation, a comment or quote mark, a list item's marker. */
  readonly opening: string;
  /** What opens every later line. */
  readonly hanging: string;
  /** The lines without those. */
  readonly lines: TextBuilder;
}

/** A comment or quote mark, with the spaces after it. A keycap such as `#️⃣` is none, as no space follows its `#`. */
const MARK = /^(?:>(?: ?>){0,20}|\/\/[/!]?|#|--|;{1,4})(?:[ \t]+(?!\p{M})|$)/u;
const STAR = /^\*(?:[ \t]+(?!\p{M})|$)/u;
const LIST_MARKER = /^(?:[-*+•]|\d{1,3}[.)])[ \t]+(?:\[[ xX]\] )?(?!\p{M})/u;
const FENCE = /^(?:```|~~~)/;
/** A heading, a table row, a comment's bracket, or a rule such as `----`. */
const STANDS_ALONE = /^(?:#{2,6} |\||\/\*|\*\/|[-=_*#~/+]{3,200}\s*$)/;
const DOC_TAG = /^@[a-z]/;

/** Reads a text as paragraphs, and as plain strings the lines that must stay as they are. */
export function* readParagraphs(text: string): Iterable<Paragraph | string> {
  let paragraph: Paragraph | undefined;
  let isInFence = false;
  let isInComment = false;
  for (const line of linesOf(text)) {
    const prefix = prefixOf(line, isInComment);
    const content = line.slice(prefix.length);
    const isFence = FENCE.test(content);
    const marker = LIST_MARKER.exec(content)?.[0] ?? '';
    const stays = isFence || isInFence || isBlank(content) || STANDS_ALONE.test(content);
    const isTag = isInComment && DOC_TAG.test(content);

    if (paragraph?.hanging === prefix && !stays && !marker && !isTag) {
      paragraph.lines.add('\n').add(content);
    } else {
      if (paragraph) yield paragraph;
      const hanging = prefix + marker.replace(/[^\t]/g, ' ');
      const lines = new TextBuilder().add(content.slice(marker.length));
      paragraph = stays ? undefined : { opening: prefix + marker, hanging, lines };
      if (stays) yield line;
    }
    if (isFence) isInFence = !isInFence;
    isInComment = (isInComment || content.startsWith('/*')) && !line.includes('*/');
  }
  if (paragraph) yield paragraph;
}

/** A line's indentation and comment mark. A star is a bullet, unless it lines up under that of a `/*`. */
function prefixOf(line: string, isInComment: boolean): string {
  const indentation = indentationOf(line);
  const rest = line.slice(indentation.length);
  const isUnderStar = isInComment || (indentation.length - indentation.lastIndexOf('\t') - 1) % 4 === 1;
  const mark = MARK.exec(rest) ?? (isUnderStar ? STAR.exec(rest) : null);
  return indentation + (mark?.[0] ?? '');
}
