import { writeField, type FieldScanner } from '../../formats/tables/fields';
import { gridOf, styleOf, writeMarkdown, writeSpaced, type GridRow } from '../../formats/tables/grid';
import type { DelimitedTable, MarkdownTable, SpacedTable } from '../../formats/tables/table';
import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { trim } from '../../text/whitespace';
import { TABLE_OPTIONS } from '../tableOptions';
import { hintsAt, rewriteTables } from './eachTable';
import { aboveRows, noteTitle, watchWidth } from './rows';

export const transpose = defineTransform({
  id: 'transpose',
  title: 'Transpose Table',
  summary: 'Turns the rows of a table into columns.',
  details:
    'Short rows are filled with empty fields, blank lines are skipped, and a title stays above the table. The first ' +
    'column of a Markdown table becomes its header.',
  keywords: [
    'rows to columns',
    'columns to rows',
    'swap rows and columns',
    'flip table',
    'rotate table',
    'pivot',
    'matrix',
    'csv',
    'sideways',
    'invert axes',
    'rows become columns',
  ],
  options: TABLE_OPTIONS,
  examples: [{ input: 'item,tea,rice\nqty,2,5', output: 'item,qty\ntea,2\nrice,5' }],
  prepare:
    (options, { note }) =>
    (text, site) =>
      rewriteTables(text, hintsAt(site, options), note, (table) => {
        noteTitle(table, 'left it as it is', note);
        return table.form === 'delimited' ? transposeFields(table, watchWidth(table, note)) : transposeCells(table);
      }),
});

function transposeCells(table: MarkdownTable | SpacedTable): string {
  const grid = gridOf(table);
  const rows = grid.filter(({ cells, isRule }) => cells.length > 0 && !isRule);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  checkOutputLength(width * rows.length);
  const turned: GridRow[] = Array.from({ length: width }, (_, column) => ({
    cells: rows.map(({ cells }) => trim(cells[column] ?? '')),
  }));
  if (table.form === 'spaced') return aboveRows(table) + writeSpaced(turned, []);
  if (grid.some(({ isRule }) => isRule)) turned.splice(1, 0, { cells: rows.map(() => '---'), isRule: true });
  return aboveRows(table) + writeMarkdown(turned, styleOf(table));
}

function transposeFields(table: DelimitedTable, checkRow: (row: FieldScanner) => void): string {
  const { delimiter } = table;
  const { width, height, valueAt } = indexFields(table, checkRow);
  if (height === 0) return table.scan().text;
  checkOutputLength(width * (height - 1) * delimiter.length);

  const result = new TextBuilder().add(aboveRows(table));
  for (let column = 0; column < width; column++) {
    if (column > 0) result.add('\n');
    for (let row = 0; row < height; row++) {
      const field = writeField(valueAt(row, column), delimiter);
      // Without quotes, a lone empty field would read as a blank line.
      result.add(row > 0 ? delimiter : '').add(field === '' && height === 1 ? '""' : field);
    }
  }
  return result.toString();
}

/** Any value of a table, from its offset, which takes far less memory than its text. */
function indexFields(table: DelimitedTable, checkRow: (row: FieldScanner) => void) {
  const row = table.scan();
  // Each row's entries are where its fields start, and then where one more would.
  const starts: number[] = [];
  const firstEntries = [0];
  let width = 0;
  while (row.nextRow()) {
    if (row.isBlankLine()) continue;
    checkRow(row);
    for (let index = 0; index <= row.count; index++) starts.push(row.fieldStart(index));
    firstEntries.push(starts.length);
    width = Math.max(width, row.count);
  }
  const valueAt = (line: number, column: number) => {
    const entry = (firstEntries[line] ?? 0) + column;
    if (entry + 1 >= (firstEntries[line + 1] ?? 0)) return '';
    return row.read(row.text.slice(starts[entry], (starts[entry + 1] ?? 0) - table.delimiter.length));
  };
  return { width, height: firstEntries.length - 1, valueAt };
}
