import type { Span } from '../../../text/matching';
import { indentationOf } from '../../../text/whitespace';
import { blocksOf, type Dialect, type ProseBlock, type Row } from '../blocks';
import { blanked, initialsIn, isListMarker, linesIn, listMarkerOf, trimmed } from '../lines';

/** A comment or quote mark, with the spaces after it. A keycap such as `#️⃣` is none, as no space follows its `#`. */
const MARK = /^(?:>(?: ?>){0,20}|\/\/[/!]?|#|--|;{1,4})(?:[ \t]+(?!\p{M})|$)|^>{1,20}(?=\p{L})/u;
const STAR = /^\*(?:[ \t]+(?!\p{M})|$)/u;
const FENCE = /^(?:```|~~~)/;
/** A heading, a table row, a comment's bracket, or a rule such as `----`. */
const STANDS_ALONE = /^(?:#{2,6}(?: |$)|\||\/\*|\*\/|(?:==|[-=_*#~/+]{3,200})$)/;
const CODE_WITH_COMMENT = /[;{}][ \t]+\/\/ /;
const DOC_TAG = /^@[a-z]/;

/** The paragraphs of plain text, by its indentation, its list markers, and the commonest comment and quote marks. */
export function paragraphsOf(text: string, inlinesOf?: Dialect['inlinesOf']): ProseBlock[] {
  const paragraphs: Row[][] = [];
  let open: { rows: Row[]; hanging: string; isItem: boolean; last: string } | undefined;
  const isInitial = initialsIn(text);
  let isInFence = false;
  let isInComment = false;
  for (const span of linesIn(text, { start: Number(text.startsWith('\ufeff')), end: text.length })) {
    const line = text.slice(span.start, span.end);
    const margin = marginOf(line, isInComment);
    const { start, end }: Span = trimmed(text, { start: span.start + margin.length, end: span.end });
    const content = text.slice(start, end);
    const isFence = FENCE.test(content);
    const opening = listMarkerOf(content, open?.isItem ? undefined : open?.last);
    const marker = isInitial(opening) ? '' : opening;

    if (isFence || isInFence || content === '' || STANDS_ALONE.test(content) || CODE_WITH_COMMENT.test(content)) {
      open = undefined;
    } else if (open?.hanging === margin && !marker && !(isInComment && DOC_TAG.test(content))) {
      open.rows.push({ start, end, prefix: margin, joins: true });
      open.last = content;
    } else {
      // An ideographic space indents a paragraph's first line only.
      const hanging = margin.replaceAll('\u3000', '') + blanked(marker);
      const rows = [{ start: start + marker.length, end, prefix: hanging, joins: false }];
      open = { rows, hanging, isItem: marker !== '', last: content };
      paragraphs.push(rows);
    }
    if (isFence) isInFence = !isInFence;
    isInComment = (isInComment || content.startsWith('/*')) && !line.includes('*/');
  }
  return paragraphs.flatMap((rows) => blocksOf(text, rows, 'paragraph', { inlinesOf, canStartLine }));
}

function canStartLine(word: string): boolean {
  return !isListMarker(word) && !MARK.test(word) && !FENCE.test(word) && !STANDS_ALONE.test(word);
}

/** A line's indentation and comment mark. A star is a bullet, unless it lines up under that of a `/*`. */
function marginOf(line: string, isInComment: boolean): string {
  const indentation = indentationOf(line);
  const rest = line.slice(indentation.length);
  const isUnderStar = isInComment || (indentation.length - indentation.lastIndexOf('\t') - 1) % 4 === 1;
  const mark = MARK.exec(rest) ?? (isUnderStar ? STAR.exec(rest) : null);
  return indentation + (mark?.[0] ?? '');
}
