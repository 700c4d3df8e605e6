import { TextBuilder } from '../../text/builder';
import { readTable, TABLE_OPTIONS } from '../../text/table';
import { defineTransform } from '../../transform';
import { readRecords } from './records';
import { noteTitle } from './rows';

/** What Markdown would act on. An underscore inside a word, and an ampersand that opens no entity, are plain text. */
const INLINE_SYNTAX = /[\\|`*~[\]<]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w{1,32};)/gu;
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
  // Not every Markdown reader lets a backslash disarm a tag, but all of them know the entity.
  return cell.replace(INLINE_SYNTAX, (sign) => (sign === '<' ? '&lt;' : `\\${sign}`)).replace(/[\r\n]/g, '<br>');
}
