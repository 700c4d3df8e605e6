import { blocksOf, type Dialect, type ProseBlock, type Row } from '../blocks';
import { linesIn, trimmed } from '../lines';

const NO_MARKUP: Dialect = { canStartLine: () => true };

/** Each run of lines that are not blank, whatever they open with. */
export function literalParagraphs(text: string): ProseBlock[] {
  let previousEnd = -2;
  const rows = linesIn(text, { start: 0, end: text.length }).flatMap((line): Row[] => {
    const { start, end } = trimmed(text, line);
    if (start === end) return [];
    const joins = line.start === previousEnd + 1;
    previousEnd = line.end;
    return [{ start, end, prefix: '', joins }];
  });
  return blocksOf(text, rows, 'paragraph', NO_MARKUP);
}
