import type { FieldScanner } from '../../formats/tables/fields';
import { readTable } from '../../formats/tables/table';
import type { OptionValues } from '../../run/options';
import { defineTransform, type Rewrite, type StepContext } from '../../run/transform';
import type { Span } from '../../text/matching';
import { omitRanges, resolveRanges, type Ranges } from '../../text/ranges';
import { quote } from '../../text/wording';
import { TABLE_OPTIONS } from '../tableOptions';
import { mapRows, noteTitle, watchWidth } from './rows';

const OPTIONS = {
  range: { type: 'range', required: true, description: 'The fields, such as 2, 1..3 or 4,1; -1 is the last.' },
  ...TABLE_OPTIONS,
} as const;

export const keepFields = defineTransform({
  id: 'keepFields',
  title: 'Keep Fields',
  summary: 'Keeps the chosen columns of a table, in the order given.',
  details:
    'Empty fields count, and kept ones are copied as they are written. A negative position counts from the end of ' +
    'each row. A title above the table stays.',
  keywords: ['csv', 'tsv', 'columns', 'cut', 'select', 'reorder', 'swap'],
  options: OPTIONS,
  examples: [
    { input: 'id,name,city\n7,"Lee, Ann",Oslo', options: { range: '3,2' }, output: 'city,name\nOslo,"Lee, Ann"' },
  ],
  prepare: (options, context) => copyFields(resolveRanges, options, context),
});

export const removeFields = defineTransform({
  id: 'removeFields',
  title: 'Remove Fields',
  summary: 'Removes the chosen columns of a table.',
  details: 'Empty fields count, and the others are copied as they are written. A title above the table stays.',
  keywords: ['csv', 'tsv', 'columns', 'delete', 'drop'],
  options: OPTIONS,
  examples: [{ input: 'id;price;unit\n7;1,50;kg', options: { range: '1' }, output: 'price;unit\n1,50;kg' }],
  prepare: (options, context) => copyFields(omitRanges, options, context),
});

function copyFields(
  choose: (ranges: Ranges, width: number) => Span[],
  options: OptionValues<typeof OPTIONS>,
  { note }: StepContext,
): Rewrite {
  const { range } = options;
  const countsFromEnd = range.some(({ from, to }) => from < 0 || to < -1);

  return (text) => {
    const table = readTable(text, options, note);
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
    if (!seen.isInRange) {
      note(`No row has a field in that range, with ${quote(table.delimiter)} as the delimiter.`);
      return text;
    }
    noteTitle(table, 'left it as it is', note);
    return result;
  };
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
