import { checkOutputLength } from '../../limits';
import { TextBuilder } from '../../text/builder';
import { writeField } from '../../text/fields';
import { joinLines } from '../../text/lines';
import { readTable, TABLE_OPTIONS } from '../../text/table';
import { defineTransform } from '../../transform';
import { aboveRows, noteTitle, watchWidth } from './rows';

export const transpose = defineTransform({
  id: 'transpose',
  title: 'Transpose Table',
  summary: 'Turns the rows of a table into columns.',
  details: 'Short rows are filled with empty fields, blank lines are skipped, and a title stays above the table.',
  keywords: ['csv', 'rows', 'columns', 'flip', 'pivot', 'swap', 'rotate'],
  options: TABLE_OPTIONS,
  examples: [{ input: 'item,tea,rice\nqty,2,5', output: 'item,qty\ntea,2\nrice,5' }],
  costly: true,
  prepare:
    (options, { note }) =>
    (text) => {
      const table = readTable(text, options, note);
      const { delimiter } = table;
      const checkWidth = watchWidth(table, note);
      let [width, height] = [0, 0];
      for (const row = table.scan(); row.nextRow();) {
        if (row.isBlankLine()) continue;
        checkWidth(row);
        width = Math.max(width, row.count);
        height++;
      }
      if (height === 0) return text;
      checkOutputLength(width * (height - 1) * delimiter.length);

      const columns = Array.from({ length: width }, () => new TextBuilder());
      for (let row = table.scan(), before = ''; row.nextRow();) {
        if (row.isBlankLine()) continue;
        columns.forEach((column, index) => column.add(before + writeField(row.value(index), delimiter)));
        before = delimiter;
      }
      noteTitle(table, 'left it as it is', note);
      // Without quotes, a lone empty field would read as a blank line.
      return aboveRows(table) + joinLines(columns.map((column) => column.toString() || '""'));
    },
});
