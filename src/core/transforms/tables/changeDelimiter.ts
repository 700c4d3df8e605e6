import { breaksRow, checkDelimiter, writeField, type FieldScanner } from '../../formats/tables/fields';
import { enquote } from '../../formats/tables/quoting';
import { languageWith, type DelimitedTable, type Table } from '../../formats/tables/table';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { UnitBuilder } from '../../text/unitBuilder';
import { isWhitespace } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { TABLE_OPTIONS } from '../tableOptions';
import { rewriteTables, sourceAt } from './eachTable';
import { aboveRows, noteTitle } from './rows';

const QUOTE = 0x22;

export const changeDelimiter = defineTransform({
  id: 'changeDelimiter',
  title: 'Change Delimiter',
  summary: 'Rewrites a table with another delimiter, quoting only the fields that need it.',
  details:
    'A `sep=` line is brought up to date, or removed if the new delimiter is longer than one character. A Markdown ' +
    'table, columns of spaces, or a table that a database client drew lose their rules and padding.',
  keywords: ['replace delimiter', 'csv delimiter', 'different separator'],
  options: {
    to: { type: 'text', required: true, nonEmpty: true, description: 'The new delimiter.' },
    ...TABLE_OPTIONS,
    trim: { type: 'boolean', description: 'Remove the spaces around fields that are not quoted.' },
  },
  variants: [
    {
      title: 'Convert CSV to TSV',
      options: { to: '\t' },
      keywords: ['commas to tabs', 'to tab separated', 'table to tsv'],
    },
    {
      title: 'Convert a Table to CSV',
      options: { to: ',' },
      keywords: [
        'tsv to csv',
        'tabs to commas',
        'tab separated to csv',
        'semicolons to commas',
        'markdown table to csv',
      ],
    },
    {
      title: 'Separate Fields with Semicolons',
      options: { to: ';' },
      keywords: ['commas to semicolons', 'semicolon instead of comma', 'semicolon csv'],
    },
    {
      title: 'Separate Fields with Pipes',
      options: { to: '|' },
      keywords: ['csv to pipe delimited', 'commas to pipes'],
    },
  ],
  examples: [{ input: 'item;price\ntea;1,50', options: { to: ',' }, output: 'item,price\ntea,"1,50"' }],
  languageAfter: ({ to }) => languageWith(to),
  prepare(options, { note }) {
    const { to, trim } = options;
    checkDelimiter(to);
    const needsCare = new Uint8Array(0x10000);
    for (const unit of `"\r\n${to}`.split('')) needsCare[unit.charCodeAt(0)] = 1;

    const rewriteRows = (table: DelimitedTable) => {
      const row = table.scan();
      if (!row.text.includes(table.delimiter))
        note(`Found no ${quote(table.delimiter)}. Set "delimiter" to the one in use.`);
      const output = new UnitBuilder();
      output.add(aboveRows({ ...table, sepLine: table.sepLine !== '' && to.length === 1 ? `sep=${to}\n` : '' }));
      for (let lineBreak = ''; row.nextRow(); lineBreak = '\n') {
        output.add(lineBreak);
        for (let index = 0; index < row.count; index++) {
          if (index > 0) output.add(to);
          if (!copyPlainField(row, index, needsCare, output)) output.add(rewriteField(row, index, to, trim));
        }
      }
      return output.take();
    };

    return (text, site) => {
      const [source, hints] = sourceAt(text, site, options);
      return rewriteTables(source, { ...hints, titlesAreRows: true }, note, (table) => {
        if (table.form === 'delimited') return rewriteRows(table);
        noteTitle(table, 'left it as it is', note);
        return writeValues(table, to);
      });
    };
  },
});

function writeValues(table: Table, to: string): string {
  const result = new TextBuilder().add(aboveRows(table));
  for (let row = table.scan(), lineBreak = ''; row.nextRow(); lineBreak = '\n') {
    if (row.isRule) continue;
    const width = row.isBlankLine() ? 0 : Math.max(row.count, table.width);
    result.add(lineBreak).add(Array.from({ length: width }, (_, index) => writeField(row.value(index), to)).join(to));
  }
  return result.toString();
}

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
  const isOpened = text.charCodeAt(row.fieldStart(index)) === QUOTE;
  if (isOpened && row.quoting !== 'doubled') return false;
  const quotes = Number(isOpened);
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
