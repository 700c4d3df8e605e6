import { readTable } from '../../formats/tables/table';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { followsWord, precedesWord } from '../../text/kinds';
import { replaceEach } from '../../text/replaceEach';
import { TABLE_OPTIONS } from '../tableOptions';
import { readRecords } from './records';
import { noteTitle } from './rows';

/** What Markdown would act on. An ampersand that opens no entity is plain text. */
const INLINE_SYNTAX = /[\\|`*_~[\]<]|&(?=#?\w{1,32};)|[\r\n]/g;
/** What would make a title a heading, a quotation or a list: the spot for its backslash. */
const BLOCK_SYNTAX = /^(?=[#>+=-])|(?<=^\d{1,9})(?=[.)])/;

export const csvToMarkdown = defineTransform({
  id: 'csvToMarkdown',
  title: 'Convert CSV to Markdown',
  summary: 'Turns a table into a Markdown table, with its first row as the header.',
  details:
    'Cell text stays text: pipes, HTML and Markdown syntax are escaped, and a line break becomes `<br>`. A title ' +
    'becomes a paragraph above the table. A cell beyond the header is an error.',
  keywords: ['tsv', 'table', 'spreadsheet', 'md', 'github', 'readme'],
  options: TABLE_OPTIONS,
  examples: [{ input: 'key,does\nCtrl+K,a|b', output: '| key | does |\n| --- | --- |\n| Ctrl+K | a\\|b |' }],
  prepare:
    (options, { note }) =>
    (text) => {
      const table = readTable(text, options, note);
      const { columns, rows } = readRecords(table, options.titleLines === undefined, note);
      if (columns.length === 0) return text;
      noteTitle(table, 'put it above the table', note);

      const markdown = new TextBuilder();
      for (const title of table.titles) markdown.add(`${asText(title).replace(BLOCK_SYNTAX, '\\')}\n\n`);
      markdown.add(tableRow(columns.map(({ name }) => name))).add(`\n${tableRow(columns.map(() => '---'))}`);
      for (const row of rows) markdown.add(`\n${tableRow(columns.map(({ index }) => row.value(index)))}`);
      return markdown.toString();
    },
});

function tableRow(cells: readonly string[]): string {
  return `| ${cells.map(asText).join(' | ')} |`;
}

function asText(cell: string): string {
  return replaceEach(cell, INLINE_SYNTAX, ({ 0: sign, index }) => {
    if (sign === '\r' || sign === '\n') return '<br>';
    // Not every Markdown reader lets a backslash disarm a tag, but all of them know the entity.
    if (sign === '<') return '&lt;';
    const isInsideWord = sign === '_' && followsWord(cell, index) && precedesWord(cell, index + 1);
    return isInsideWord ? sign : `\\${sign}`;
  });
}
