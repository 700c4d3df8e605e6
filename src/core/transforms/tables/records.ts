import { errorAt } from '../../error';
import type { FieldScanner } from '../../formats/tables/fields';
import { isLabel, type Table } from '../../formats/tables/table';
import { count, quote } from '../../text/wording';
import { watchWidth } from './rows';

/** A table read as a header and the rows under it. */
export interface Records {
  /** The columns that have a name or a value, each with its place in a row. */
  readonly columns: readonly { readonly name: string; readonly index: number }[];
  /** The scanner, standing on each row under the header in turn. Blank rows are skipped. */
  readonly rows: Iterable<FieldScanner>;
}

/** Reads a table's header and checks the rows against it. A table of blank rows has no columns. */
export function readRecords(table: Table, isTitleGuessed: boolean, note: (message: string) => void): Records {
  const header = table.scan();
  if (!nextFilledRow(header)) return { columns: [], rows: [] };
  const names = header.values();
  const [title] = table.titles;
  if (isTitleGuessed && title !== undefined && !names.some(isLabel)) {
    const fix = 'Set "titleLines" if it is a title, or "delimiter" if these commas are decimal ones.';
    throw errorAt(header.text, header.start, `Either this row or ${quote(title)} above it could be the header. ${fix}`);
  }

  if (isTitleGuessed) noteSecondHeader(header, note);

  const checkWidth = watchWidth(table, note);
  const isUsed = names.map(Boolean);
  for (const row of rowsUnderHeader(table)) {
    checkWidth(row);
    for (let index = 0; index < row.count; index++) {
      if (isUsed[index] || row.value(index) === '') continue;
      if (index >= names.length) throw beyondHeader(row, index, names.length);
      isUsed[index] = true;
    }
  }
  const columns = names.map((name, index) => ({ name, index })).filter(({ index }) => isUsed[index]);
  return { columns, rows: rowsUnderHeader(table) };
}

/** Words above a column of numbers: a second header row, a row of units, or the header under a title with a comma. */
function noteSecondHeader(row: FieldScanner, note: (message: string) => void): void {
  if (!nextFilledRow(row)) return;
  const cells = row.values();
  if (cells.some((cell) => /\d/.test(cell)) || !nextFilledRow(row)) return;
  const label = cells.find((cell, index) => cell !== '' && /^-?\d[\d.,]*$/.test(row.value(index)));
  if (label !== undefined) note(`Took the row with ${quote(label)} as data. If it is the header, set "titleLines".`);
}

function* rowsUnderHeader(table: Table): Iterable<FieldScanner> {
  const row = table.scan();
  nextFilledRow(row);
  while (nextFilledRow(row)) yield row;
}

function nextFilledRow(row: FieldScanner): boolean {
  while (row.nextRow()) if (!row.isBlankRow()) return true;
  return false;
}

function beyondHeader(row: FieldScanner, index: number, headerWidth: number): Error {
  return errorAt(
    row.text,
    row.fieldStart(index),
    `This row has ${count(row.count, 'field')} but the header has ${headerWidth}, so ${quote(row.value(index))} has ` +
      `no column. Add one to the header, put quotes around a field that holds ${quote(row.delimiter)}, or set ` +
      '"titleLines" if the header is further down.',
  );
}
