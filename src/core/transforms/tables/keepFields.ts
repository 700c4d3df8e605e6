import { findColumns } from '../../formats/tables/columns';
import type { FieldScanner } from '../../formats/tables/fields';
import { gridOf, styleOf, writeMarkdown, writeSpaced } from '../../formats/tables/grid';
import type { DelimitedTable, MarkdownTable, SpacedTable } from '../../formats/tables/table';
import type { OptionValues } from '../../run/options';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import type { Span } from '../../text/matching';
import { omitRanges, resolveRanges, type Ranges } from '../../text/ranges';
import { isBlank } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { isDelimitedTable, isOneMarkdownTable } from '../signs/tables';
import { proposeColumns, TABLE_OPTIONS } from '../tableOptions';
import { hintsAt, rewriteTables } from './eachTable';
import { aboveRows, mapRows, noteTitle, watchWidth } from './rows';

type Choose = (ranges: Ranges, width: number) => Span[];

const OPTIONS = {
  range: {
    type: 'range',
    required: true,
    byName: true,
    propose: proposeColumns,
    description: 'The fields, by position or by name, such as 2, 1..3 or city,1; -1 is the last.',
  },
  ...TABLE_OPTIONS,
} as const;

export const keepFields = defineTransform({
  id: 'keepFields',
  title: 'Keep Fields',
  summary: 'Keeps the chosen columns of a table, in the order given.',
  details:
    'Empty fields count, and kept ones are copied as they are written. A negative position counts from the end of ' +
    'each row. A title above the table stays. A Markdown table, or columns of spaces, keep their form.',
  keywords: [
    'extract column',
    'reorder columns',
    'swap columns',
    'move column',
    'csv columns',
    'first column',
    'second column',
    'nth column',
    'cut',
    'awk',
    'cut f',
    'rearrange columns',
    'only some columns',
  ],
  suits: (glimpse) => (isDelimitedTable(glimpse) || isOneMarkdownTable(glimpse)) && 'likely',
  options: OPTIONS,
  examples: [
    { input: 'id,name,city\n7,"Lee, Ann",Oslo', options: { range: '3,2' }, output: 'city,name\nOslo,"Lee, Ann"' },
    { input: 'PID  USER  CMD\n1    root  init', options: { range: 'cmd,pid' }, output: 'CMD   PID\ninit  1' },
  ],
  prepare: (options, context) => copyFields(resolveRanges, options, context),
});

export const removeFields = defineTransform({
  id: 'removeFields',
  title: 'Remove Fields',
  summary: 'Removes the chosen columns of a table.',
  details: 'Empty fields count, and the others are copied as they are written. A title above the table stays.',
  keywords: ['remove csv column', 'remove table column', 'remove one column'],
  options: OPTIONS,
  examples: [{ input: 'id;price;unit\n7;1,50;kg', options: { range: '1' }, output: 'price;unit\n1,50;kg' }],
  prepare: (options, context) => copyFields(omitRanges, options, context),
});

function copyFields(choose: Choose, options: OptionValues<typeof OPTIONS>, { note }: StepContext): Rewrite {
  return (text, site) =>
    rewriteTables(text, hintsAt(site, options), note, (table) => {
      if (isBlank(text)) return text;
      const range = findColumns(table, options.range);
      const result =
        table.form === 'delimited' ? copyDelimited(table, range, choose, note) : copyCells(table, range, choose);
      if (result === undefined)
        note(`No row has a field in that range, with ${quote(table.delimiter)} as the delimiter.`);
      else noteTitle(table, 'left it as it is', note);
      return result ?? table.scan().text;
    });
}

/** `undefined` if no row has a field in the range. */
function copyDelimited(table: DelimitedTable, range: Ranges, choose: Choose, note: StepContext['note']) {
  const countsFromEnd = range.some(({ from, to }) => from < 0 || to < -1);
  const checkWidth = watchWidth(table, note);
  const seen = { width: 0, isInRange: false };
  let chosen: Span[] = [];
  const result = mapRows(table, (row) => {
    checkWidth(row);
    // A short row is read at the table's width, so that its fields stay in their columns.
    const width = countsFromEnd ? row.count : Math.max(row.count, table.width);
    if (width !== seen.width) {
      chosen = choose(range, width);
      seen.width = width;
      seen.isInRange ||= resolveRanges(range, width).length > 0;
    }
    return copySpans(row, chosen);
  });
  return seen.isInRange ? result : undefined;
}

/** `undefined` if the table has no column in the range. */
function copyCells(table: MarkdownTable | SpacedTable, range: Ranges, choose: Choose) {
  if (resolveRanges(range, table.width).length === 0) return undefined;
  const indexesIn = (spans: Span[]) =>
    spans.flatMap(({ start, end }) => Array.from({ length: end - start }, (_, at) => start + at));
  const chosen = indexesIn(choose(range, table.width));
  const rows = gridOf(table).map(({ cells, isRule }) => {
    // Cells beyond the header are in no column, so only a range without an end, or a removal, keeps them.
    const beyond =
      cells.length > table.width && range.every(({ from }) => from > 0) ? indexesIn(choose(range, cells.length)) : [];
    const kept = cells.length > 0 ? [...chosen, ...beyond.filter((index) => index >= table.width)] : [];
    return { cells: kept.map((index) => cells[index] ?? ''), isRule };
  });
  if (table.form === 'markdown') {
    const style = styleOf(table);
    const keepsPadding = style.edges.every(Boolean);
    return aboveRows(table) + writeMarkdown(rows, keepsPadding ? { ...style, padding: 'none' } : style);
  }
  const columns = chosen.map((index, place) => {
    const { gap = 0, isRight = false } = table.spacing.columns[index] ?? {};
    // One space is enough only between the neighbours that had one.
    return { gap: chosen[place + 1] === index + 1 ? gap : Math.max(gap, 2), isRight };
  });
  return aboveRows(table) + writeSpaced(rows, columns);
}

/** Fields that the row lacks are written, empty, only where a later field needs them to hold its place. */
function copySpans(row: FieldScanner, spans: readonly Span[]): string {
  let copied = '';
  let delimitersOwed = -1;
  for (const { start, end } of spans) {
    const present = Math.min(end, row.count);
    if (start < present) {
      copied += row.delimiter.repeat(delimitersOwed + 1) + row.written(start, present - 1);
      delimitersOwed = end - present;
    } else {
      delimitersOwed += end - start;
    }
  }
  return copied;
}
