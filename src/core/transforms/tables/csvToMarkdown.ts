import { gridOf, writeMarkdown, type GridRow } from '../../formats/tables/grid';
import type { MarkdownTable } from '../../formats/tables/table';
import { defineTransform } from '../../run/transform';
import { followsWord, precedesWord } from '../../text/kinds';
import { replaceEach } from '../../text/replaceEach';
import { isDelimitedTable } from '../signs/tables';
import { TABLE_OPTIONS } from '../tableOptions';
import { rewriteTables, sourceAt } from './eachTable';
import { readRecords, type Records } from './records';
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
  keywords: [
    'markdown table',
    'create markdown table',
    'table to markdown',
    'tsv to markdown',
    'github',
    'readme',
    'pipe table',
    'table for readme',
  ],
  suits: (glimpse) => isDelimitedTable(glimpse) && 'sure',
  options: {
    ...TABLE_OPTIONS,
    align: { type: 'boolean', description: 'Pad the cells with spaces so that the columns line up.' },
  },
  examples: [
    { input: 'key,does\nCtrl+K,a|b', output: '| key | does |\n| --- | --- |\n| Ctrl+K | a\\|b |' },
    {
      input: 'item,qty\nsaffron,2',
      options: { align: true },
      output: '| item    | qty |\n| ------- | --- |\n| saffron | 2   |',
    },
  ],
  languageAfter: () => 'markdown',
  prepare:
    (options, { note }) =>
    (text, site) =>
      rewriteTables(...sourceAt(text, site, options), note, (table) => {
        const rows =
          table.form === 'markdown'
            ? markdownRowsOf(table)
            : textRowsOf(readRecords(table, options.titleLines === undefined, note));
        if (!rows) return text;
        noteTitle(table, 'put it above the table', note);
        const titles = table.titles.map((title) => `${asText(title).replace(BLOCK_SYNTAX, '\\')}\n\n`);
        const margin = table.form === 'markdown' ? table.scan().margin : '';
        return (
          titles.join('') +
          writeMarkdown(rows, { margin, edges: [true, true], padding: options.align ? 'aligned' : 'space' })
        );
      }),
});

/** The cells of a Markdown table are Markdown already. */
function markdownRowsOf(table: MarkdownTable): GridRow[] | undefined {
  const grid = gridOf(table).filter(({ cells }) => cells.length > 0);
  const [header, second] = grid;
  if (header && !second?.isRule) grid.splice(1, 0, ruleUnder(header.cells));
  return header && grid;
}

function textRowsOf({ columns, rows }: Records): Iterable<GridRow> | undefined {
  function* everyRow() {
    yield { cells: columns.map(({ name }) => asText(name)) };
    yield ruleUnder(columns);
    for (const row of rows) yield { cells: columns.map(({ index }) => asText(row.value(index))) };
  }
  return columns.length > 0 ? everyRow() : undefined;
}

function ruleUnder(columns: readonly unknown[]): GridRow {
  return { cells: columns.map(() => '---'), isRule: true };
}

function asText(cell: string): string {
  if (cell.search(INLINE_SYNTAX) < 0) return cell;
  return replaceEach(cell, INLINE_SYNTAX, ({ 0: sign, index }) => {
    if (sign === '\r' || sign === '\n') return '<br>';
    // Not every Markdown reader lets a backslash disarm a tag, but all of them know the entity.
    if (sign === '<') return '&lt;';
    const isInsideWord = sign === '_' && followsWord(cell, index) && precedesWord(cell, index + 1);
    return isInsideWord ? sign : `\\${sign}`;
  });
}
