import { advance, START } from '../../error';
import type { FieldScanner } from '../../formats/tables/fields';
import type { RowScanner } from '../../formats/tables/rows';
import type { DelimitedTable, Table } from '../../formats/tables/table';
import { TextBuilder } from '../../text/builder';
import { count, quote } from '../../text/wording';

type Note = (message: string) => void;

/** Rewrites each row where it stands. Blank lines stay, and so does whatever is above the table. */
export function mapRows(table: DelimitedTable, rewrite: (row: FieldScanner) => string): string {
  const result = new TextBuilder().add(aboveRows(table));
  for (let row = table.scan(), before = ''; row.nextRow(); before = '\n') {
    result.add(before + (row.isBlankLine() ? row.row() : rewrite(row)));
  }
  return result.toString();
}

export function aboveRows({ mark, sepLine, titleText }: Table): string {
  return mark + sepLine + titleText;
}

/** A title is a guess, so the user hears of it. `fate` says what became of it. */
export function noteTitle({ titles: [title] }: Table, fate: string, note: Note): void {
  if (title !== undefined) note(`Took ${quote(title)} as a title and ${fate}. If it is a row, set "titleLines" to 0.`);
}

/** Returns a check for each row, which tells the user of the first that is longer or shorter than the rest. */
export function watchWidth({ width, form }: Table, note: Note): (row: RowScanner) => void {
  // Markdown shows a short row as one with empty cells.
  let hasNoted = form === 'markdown';
  return (row) => {
    if (row.count === width || hasNoted || row.isBlankRow()) return;
    hasNoted = true;
    const { line } = advance(START, row.text.slice(0, row.start));
    note(`Line ${line} has ${count(row.count, 'field')} where most rows have ${width}.`);
  };
}
