import { readField, writeField, type FieldScanner } from '../../formats/tables/fields';
import { readTable, type Table } from '../../formats/tables/table';
import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { TABLE_OPTIONS } from '../tableOptions';
import { aboveRows, noteTitle, watchWidth } from './rows';

export const transpose = defineTransform({
  id: 'transpose',
  title: 'Transpose Table',
  summary: 'Turns the rows of a table into columns.',
  details: 'Short rows are filled with empty fields, blank lines are skipped, and a title stays above the table.',
  keywords: ['csv', 'rows', 'columns', 'flip', 'pivot', 'swap', 'rotate'],
  options: TABLE_OPTIONS,
  examples: [{ input: 'item,tea,rice\nqty,2,5', output: 'item,qty\ntea,2\nrice,5' }],
  prepare:
    (options, { note }) =>
    (text) => {
      const table = readTable(text, options, note);
      const { delimiter } = table;
      const { width, height, fieldAt } = gridOf(table, text, watchWidth(table, note));
      if (height === 0) return text;
      checkOutputLength(width * (height - 1) * delimiter.length);

      const result = new TextBuilder().add(aboveRows(table));
      for (let column = 0; column < width; column++) {
        if (column > 0) result.add('\n');
        for (let row = 0; row < height; row++) {
          const field = writeField(readField(fieldAt(row, column)), delimiter);
          // Without quotes, a lone empty field would read as a blank line.
          result.add(row > 0 ? delimiter : '').add(field === '' && height === 1 ? '""' : field);
        }
      }
      noteTitle(table, 'left it as it is', note);
      return result.toString();
    },
});

/** Any field of a table as it is written, from its offset, which takes far less memory than its text. */
function gridOf(table: Table, text: string, checkRow: (row: FieldScanner) => void) {
  // Each row's entries are where its fields start, and then where one more would.
  const starts: number[] = [];
  const firstEntries = [0];
  let width = 0;
  for (const row = table.scan(); row.nextRow();) {
    if (row.isBlankLine()) continue;
    checkRow(row);
    for (let index = 0; index <= row.count; index++) starts.push(row.fieldStart(index));
    firstEntries.push(starts.length);
    width = Math.max(width, row.count);
  }
  const fieldAt = (row: number, column: number) => {
    const entry = (firstEntries[row] ?? 0) + column;
    if (entry + 1 >= (firstEntries[row + 1] ?? 0)) return '';
    return text.slice(starts[entry], (starts[entry + 1] ?? 0) - table.delimiter.length);
  };
  return { width, height: firstEntries.length - 1, fieldAt };
}
