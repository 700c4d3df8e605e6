import { errorAt } from '../../error';
import { isLabel, scanHeader } from '../../formats/tables/header';
import type { RowScanner } from '../../formats/tables/rows';
import type { Table } from '../../formats/tables/table';
import { count, quote } from '../../text/wording';
import { watchWidth } from './rows';

/** A table read as a header and the rows under it. */
export interface Records {
  /** The columns that have a name or a value, each with its place in a row. */
  readonly columns: readonly { readonly name: string; readonly index: number }[];
  /** The scanner, standing on each row under the header in turn. Blank rows are skipped. */
  readonly rows: Iterable<RowScanner>;
}

/** Reads a table's header and checks the rows against it. A table of blank rows has no columns. */
export function readRecords(table: Table, isTitleGuessed: boolean, note: (message: string) => void): Records {
  const header = scanHeader(table);
  if (!header) return { columns: [], rows: [] };
  const names = header.values();
  const [title] = table.titles;
  if (isTitleGuessed && table.form === 'delimited' && title !== undefined && !names.some(isLabel)) {
    const fix = 'Set "titleLines" if it is a title, or "delimiter" if these commas are decimal ones.';
    throw errorAt(header.text, header.start, `Either this row or ${quote(title)} above it could be the header. ${fix}`);
  }

  if (isTitleGuessed && table.form === 'delimited') noteSecondHeader(header, note);

  const checkWidth = watchWidth(table, note);
  const isUsed = names.map(Boolean);
  for (const row of rowsUnderHeader(table)) {
    checkWidth(row);
    for (let index = 0; index < row.count; index++) {
      if (isUsed[index] || row.value(index) === '') continue;
      if (index >= names.length) throw beyondHeader(table, row, index, names.length);
      isUsed[index] = true;
    }
  }
  const columns = names.map((name, index) => ({ name, index })).filter(({ index }) => isUsed[index]);
  return { columns, rows: rowsUnderHeader(table) };
}

/** Words above a column of numbers: a second header row, a row of units, or the header under a title with a comma. */
function noteSecondHeader(row: RowScanner, note: (message: string) => void): void {
  if (!row.nextFilledRow()) return;
  const cells = row.values();
  if (cells.some((cell) => /\d/.test(cell)) || !row.nextFilledRow()) return;
  const label = cells.find((cell, index) => cell !== '' && /^-?\d[\d.,]*$/.test(row.value(index)));
  if (label !== undefined) note(`Took the row with ${quote(label)} as data. If it is the header, set "titleLines".`);
}

function* rowsUnderHeader(table: Table): Iterable<RowScanner> {
  const row = scanHeader(table);
  while (row?.nextFilledRow()) yield row;
}

function beyondHeader({ form, delimiter }: Table, row: RowScanner, index: number, headerWidth: number): Error {
  const fix =
    form === 'markdown'
      ? 'or put a backslash before a pipe that belongs to a cell'
      : `put quotes around a field that holds ${quote(delimiter)}, or set "titleLines" if the header is further down`;
  return errorAt(
    row.text,
    row.fieldStart(index),
    `This row has ${count(row.count, 'field')} but the header has ${headerWidth}, so ${quote(row.value(index))} has ` +
      `no column. Add one to the header, ${fix}.`,
  );
}
