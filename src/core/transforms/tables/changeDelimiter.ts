import { breaksRow, checkDelimiter, writeField, type FieldScanner } from '../../formats/tables/fields';
import { enquote } from '../../formats/tables/quoting';
import { readTable } from '../../formats/tables/table';
import { defineTransform } from '../../run/transform';
import { UnitBuilder } from '../../text/unitBuilder';
import { isWhitespace } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { TABLE_OPTIONS } from '../tableOptions';
import { aboveRows } from './rows';

const QUOTE = 0x22;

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
    const needsCare = new Uint8Array(0x10000);
    for (const unit of `"\r\n${to}`.split('')) needsCare[unit.charCodeAt(0)] = 1;

    return (text) => {
      const table = readTable(text, { ...options, titleLines: options.titleLines ?? 0 }, note);
      if (!text.includes(table.delimiter)) {
        note(`Found no ${quote(table.delimiter)}. Set "delimiter" to the one in use.`);
      }
      const output = new UnitBuilder();
      output.add(aboveRows({ ...table, sepLine: table.sepLine !== '' && to.length === 1 ? `sep=${to}\n` : '' }));
      for (let row = table.scan(), lineBreak = ''; row.nextRow(); lineBreak = '\n') {
        output.add(lineBreak);
        for (let index = 0; index < row.count; index++) {
          if (index > 0) output.add(to);
          if (!copyPlainField(row, index, needsCare, output)) output.add(rewriteField(row, index, to, trim));
        }
      }
      return output.take();
    };
  },
});

export function rewriteField(row: FieldScanner, index: number, to: string, trim: boolean): string {
  if (row.isBlankLine()) return row.row();
  // Without its quotes, a lone empty field would read as a blank line.
  if (row.count === 1 && row.value(0) === '') return '""';
  if (trim || row.isQuoted(index)) return writeField(row.value(index), to);
  const field = row.written(index);
  return breaksRow(field, to) ? enquote(field) : field;
}

/** The fast path: copies a value that has no space at either end and no unit that needs care, less any quotes. */
function copyPlainField(row: FieldScanner, index: number, needsCare: Uint8Array, output: UnitBuilder): boolean {
  const { text } = row;
  const quotes = Number(text.charCodeAt(row.fieldStart(index)) === QUOTE);
  const start = row.fieldStart(index) + quotes;
  const end = row.fieldEnd(index) - quotes;
  if (start === end) return quotes === 0;
  if (isWhitespace(text.charCodeAt(start)) || isWhitespace(text.charCodeAt(end - 1))) return false;
  if (!output.makeRoom(end - start)) return false;
  const { units } = output;
  let { length } = output;
  for (let at = start; at < end; at++) {
    const unit = text.charCodeAt(at);
    if (needsCare[unit]) return false;
    units[length++] = unit;
  }
  output.length = length;
  return true;
}
