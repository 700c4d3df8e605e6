import type { FieldScanner } from '../../formats/tables/fields';
import { gridOf, styleOf, writeMarkdown, writeSpaced } from '../../formats/tables/grid';
import { findStops } from '../../formats/tables/operators';
import type { DelimitedTable, Table } from '../../formats/tables/table';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { indentationOf, isBlank, trim } from '../../text/whitespace';
import { displayWidth } from '../../text/width';
import { quote } from '../../text/wording';
import { isDelimitedTable, isOneMarkdownTable } from '../signs/tables';
import { TABLE_OPTIONS } from '../tableOptions';
import { alignStops } from './alignStops';
import { hintsAt, rewriteTables } from './eachTable';
import { aboveRows, mapRows } from './rows';

export const alignColumns = defineTransform({
  id: 'alignColumns',
  title: 'Align Columns',
  summary: 'Pads the fields of a table, or lines of code, with spaces so that they line up.',
  details:
    'Widths are those on screen: CJK characters and emoji take two cells. Quotes and indentation stay, and a line ' +
    'without the delimiter is left alone. Each table of a Markdown page is aligned as its colons say. In code the ' +
    'delimiter is the first whole operator (`=`, `:`, `=>`) or trailing comment of each line, outside strings.',
  keywords: [
    'format table',
    'format markdown table',
    'format csv',
    'align by delimiter',
    'align comments',
    'tabulate',
    'tabularize',
    'columnize',
    'column t',
    'pretty table',
    'even spacing',
    'straighten columns',
    'readable csv',
    'vertical align',
  ],
  suits: (glimpse) => (isOneMarkdownTable(glimpse) ? 'sure' : isDelimitedTable(glimpse) && 'likely'),
  options: TABLE_OPTIONS,
  variants: [
    { title: 'Align on Equals Signs', options: { delimiter: '=' }, keywords: ['align assignments'] },
    { title: 'Align on Colons', options: { delimiter: ':' }, keywords: ['align keys and values'] },
  ],
  examples: [
    { input: 'item,qty,unit\nsaffron,2,g', output: 'item   , qty, unit\nsaffron, 2  , g' },
    { input: 'x=1\nwidth = 20', options: { delimiter: '=' }, output: 'x     = 1\nwidth = 20' },
    { input: '|item|qty|\n|-|-:|\n|tea|2|', output: '| item | qty |\n| ---- | --: |\n| tea  |   2 |' },
  ],
  prepare:
    (options, { note, tabSize }) =>
    (text, site) => {
      const reading = site.reading();
      const stops = options.titleLines ? undefined : findStops(text, options.delimiter, reading);
      if (!stops) return rewriteTables(text, hintsAt(site, options), note, alignTable);
      if (stops.lines.length === 0) note(`Found no ${quote(stops.sign)} that can take spaces around it.`);
      return alignStops(text, stops, reading.language === undefined ? '' : site.lineBefore(), tabSize);
    },
});

function alignTable(table: Table): string {
  if (table.form === 'delimited') return alignFields(table);
  if (table.form === 'spaced') return aboveRows(table) + writeSpaced(gridOf(table), table.spacing.columns);
  return aboveRows(table) + writeMarkdown(gridOf(table), { ...styleOf(table), padding: 'aligned' });
}

function alignFields(table: DelimitedTable): string {
  const widths: number[] = [];
  for (const row = table.scan(); row.nextRow();) {
    if (row.count === 1) continue;
    fieldsOf(row).forEach((field, index) => (widths[index] = Math.max(widths[index] ?? 0, widthOf(field))));
  }
  return mapRows(table, (row) => (row.count === 1 ? row.row() : alignRow(row, widths)));
}

function alignRow(row: FieldScanner, widths: readonly number[]): string {
  const { delimiter } = row;
  const spaceAfter = isBlank(delimiter) || delimiter !== trim(delimiter) ? '' : ' ';
  const spaceBefore = delimiter === ',' || delimiter === ';' ? '' : spaceAfter;
  const fields = fieldsOf(row);
  const aligned = new TextBuilder();
  fields.forEach((field, index) => {
    const width = widths[index] ?? 0;
    if (index > 0 && (field !== '' || index < fields.length - 1)) aligned.add(spaceAfter);
    aligned.add(field);
    if (index === fields.length - 1) return;
    // A table drawn with a pipe at each edge has nothing but indentation in its first column.
    const isEdge = index === 0 && width === 0;
    aligned.add((isEdge ? row.written(0) : ' '.repeat(width - widthOf(field)) + spaceBefore) + delimiter);
  });
  return aligned.toString();
}

/** A row's fields as they are written, less any earlier padding. The first keeps its indentation. */
function fieldsOf(row: FieldScanner): string[] {
  const fields = Array.from({ length: row.count }, (_, index) => trim(row.written(index)));
  const isSpaced = row.delimiter === ' ';
  const [first = '', ...others] = isSpaced ? fields.filter(Boolean) : fields;
  return [first && indentationOf(row.row()) + first, ...others];
}

/** Of a field with line breaks, only the last line stands before the next delimiter. */
function widthOf(field: string): number {
  return displayWidth(field.slice(field.lastIndexOf('\n') + 1));
}
