import { breaksRow, checkDelimiter, writeField, type FieldScanner } from '../../text/fields';
import { enquote } from '../../text/quoting';
import { escapeRegex } from '../../text/regex';
import { readTable, TABLE_OPTIONS } from '../../text/table';
import { UnitBuilder } from '../../text/unitBuilder';
import { defineTransform } from '../../transform';
import { quote } from '../../wording';
import { aboveRows } from './rows';

export const changeDelimiter = defineTransform({
  id: 'changeDelimiter',
  title: 'Change Delimiter',
  summary: 'Rewrites a table with another delimiter, quoting only the fields that need it.',
  details: 'A `sep=` line is brought up to date, or removed if the new delimiter is longer than one character.',
  keywords: ['csv', 'tsv', 'convert', 'separator', 'comma', 'semicolon', 'tab', 'pipe'],
  options: {
    to: { type: 'text', required: true, nonEmpty: true, description: 'The new delimiter.' },
    ...TABLE_OPTIONS,
    trim: { type: 'boolean', description: 'Remove the spaces around fields that are not quoted.' },
  },
  examples: [{ input: 'item;price\ntea;1,50', options: { to: ',' }, output: 'item,price\ntea,"1,50"' }],
  prepare(options, { note }) {
    const { to, trim } = options;
    checkDelimiter(to);

    const rewriteField = (row: FieldScanner, index: number) => {
      if (row.isBlankLine()) return row.row();
      // Without its quotes, a lone empty field would read as a blank line.
      if (row.count === 1 && row.value(0) === '') return '""';
      if (trim || row.isQuoted(index)) return writeField(row.value(index), to);
      const field = row.written(index);
      return breaksRow(field, to) ? enquote(field) : field;
    };

    return (text) => {
      const table = readTable(text, { ...options, titleLines: options.titleLines ?? 0 }, note);
      if (!text.includes(table.delimiter))
        note(`Found no ${quote(table.delimiter)}. Set "delimiter" to the one in use.`);
      const sepLine = table.sepLine !== '' && to.length === 1 ? `sep=${to}\n` : '';
      const hazardFrom = hazardFinder(text, to);
      const output = new UnitBuilder();
      output.add(aboveRows({ ...table, sepLine }));
      for (let row = table.scan(), lineBreak = ''; row.nextRow(); lineBreak = '\n') {
        output.add(lineBreak);
        for (let index = 0; index < row.count; index++) {
          const [start, end] = [row.fieldStart(index), row.fieldEnd(index)];
          if (index > 0) output.add(to);
          if (!trim && hazardFrom(start) >= end) output.add(text, start, end);
          else output.add(rewriteField(row, index));
        }
      }
      return output.take();
    };
  },
});

/**
 * Asked with rising offsets, gives the next one at which a field might have or need quotes. Most fields end before it
 * and are copied unread.
 */
function hazardFinder(text: string, delimiter: string): (from: number) => number {
  const hazard = new RegExp(`["\\r]|${Array.from(delimiter, escapeRegex).join('|')}`, 'g');
  let next = -1;
  return (from) => {
    if (next >= from) return next;
    hazard.lastIndex = from;
    return (next = hazard.exec(text)?.index ?? text.length);
  };
}
