import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';
import { columnAfter } from '../../text/tabStops';

/** A line that has carets. */
interface Row {
  readonly line: number;
  /** Its text up to the last caret so far, and the text selected there. */
  before: string;
  selected: string;
  /** Where its last aligned caret stands. */
  column: number;
  carets: number;
}

interface Caret {
  readonly row: Row;
  /** The text since the caret before it on its line. */
  readonly gap: string;
  padding: number;
}

export const alignCarets = defineTransform({
  id: 'alignCarets',
  title: 'Align Carets',
  summary: 'Puts spaces before each caret, to bring them all to one column.',
  details:
    'A selection counts by its start. With several carets on a line, the first ones are aligned, then the second ' +
    'ones, and so on. With `within`, the matches are aligned.',
  keywords: [
    'align cursors',
    'align multiple cursors',
    'align selections',
    'vertical',
    'cursors in the same column',
    'line up carets',
  ],
  examples: [{ input: 'id = 1\ncolour = 2', options: { within: '=' }, output: 'id     = 1\ncolour = 2' }],
  caret: INSERTION_POINT,
  prepare(_options, { tabSize, note }) {
    const carets: Caret[] = [];
    const columns: Caret[][] = [];
    let written = 0;
    return {
      survey(selected, site) {
        const { line } = site.origin;
        const before = site.lineBefore();
        const last = carets.at(-1)?.row;
        const row = last && goesOn(last, line, before) ? last : { line, before: '', selected, column: 0, carets: 0 };
        const caret = { row, gap: before.slice(row.before.length), padding: 0 };
        Object.assign(row, { before, selected });
        carets.push(caret);
        (columns[row.carets++] ??= []).push(caret);
      },
      rewrite(selected) {
        if (written === 0) {
          if (columns[0]?.length === 1) note('Put a caret on each of the lines to align.');
          for (const column of columns) align(column, tabSize);
        }
        const padding = carets[written++]?.padding ?? 0;
        checkOutputLength(padding);
        return ' '.repeat(padding) + selected;
      },
    };
  },
});

/** Whether a caret is on a row's line. The matches of `within` all have one origin, so there the text has to tell. */
function goesOn(row: Row, line: number, before: string): boolean {
  return line === row.line && before.length > row.before.length && before.startsWith(row.before + row.selected);
}

function align(carets: readonly Caret[], tabSize: number): void {
  let widest = 0;
  for (const { row, gap } of carets) widest = Math.max(widest, (row.column = columnAfter(gap, row.column, tabSize)));
  for (const caret of carets) {
    caret.padding = widest - caret.row.column;
    caret.row.column = widest;
  }
}
