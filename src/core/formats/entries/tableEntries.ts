import { TextwrightError } from '../../error';
import { quote } from '../../text/wording';
import { findColumn, isPosition } from '../tables/columns';
import { hasHeader, headerOf } from '../tables/header';
import type { RowScanner } from '../tables/rows';
import { readTable } from '../tables/table';
import type { Entry, List } from './entry';

export interface TableWishes {
  /** The column that gives each row its key: a position or a name. */
  readonly field?: string | undefined;
  readonly delimiter?: string | undefined;
  /** Whether the first row stays. Left out, the text decides. */
  readonly header?: boolean | undefined;
}

interface Setting {
  readonly language: string | undefined;
  /** A first row that reads as a header is one. */
  readonly mayHaveHeader: boolean;
  readonly note: (message: string) => void;
}

const TOTAL = /^[*_]*(?:grand )?totals?:?[*_]*$/i;

/** A table's rows, which may have line breaks in their quotes, without its header and the total under them. */
export function rowEntries(text: string, { field, delimiter, header }: TableWishes, setting: Setting): Entry[] {
  const { language, mayHaveHeader, note } = setting;
  const read = (seeksTitles: boolean) =>
    readTable(text, { delimiter, language, titleLines: seeksTitles ? undefined : 0 }, (message) => {
      if (field !== undefined) note(message);
    });
  const isNamed = field !== undefined && !isPosition(field);
  let table = read(header === true || isNamed || (header === undefined && mayHaveHeader));
  const column = field === undefined ? undefined : findColumn(table, field);
  const { hasRule, bodyStart, names } = headerOf(table);
  const keepsHeader = header ?? (isNamed || hasRule || (mayHaveHeader && hasHeader(table)));
  if (!keepsHeader && table.titles.length > 0) table = read(false);
  if (keepsHeader && header === undefined) note(`Kept the header (${quote(names.find(Boolean) ?? '')}…) on top.`);
  if (table.titles.length > 0) note(`Took ${quote(table.titles[0])} as a title, and the row below it as the header.`);

  const entries: Entry[] = [];
  let total: { label: string; index: number; isOnly: boolean } | undefined;
  let hasTotal = false;
  for (const row = table.scan(); row.nextRow();) {
    if (row.isRule || (keepsHeader && row.start < bodyStart)) continue;
    entries.push({ start: row.start, end: row.end, key: keyOf(row, column) });
    if (row.isBlankRow()) continue;
    const label = row.value(0) || row.value(1);
    total = TOTAL.test(label) ? { label, index: entries.length - 1, isOnly: !hasTotal } : undefined;
    hasTotal ||= total !== undefined;
  }
  if (!keepsHeader || !total?.isOnly) return entries;
  note(`Kept ${quote(total.label)} at the bottom.`);
  return entries.slice(0, total.index);
}

/** Entries of code, each with a field of its first line as its key. */
export function withFields(list: List, { field, delimiter }: TableWishes, note: Setting['note']): List {
  if (field === undefined) return list;
  if (!isPosition(field)) throw new TextwrightError('Code has no header, so give "field" as a number.');
  const text = list.map(({ key = '' }) => key.slice(0, key.search(/\n|$/))).join('\n');
  const table = readTable(text, { delimiter, titleLines: 0 }, note);
  const column = findColumn(table, field);
  const row = table.scan();
  return list.map((entry) => ({ ...entry, name: undefined, key: row.nextRow() ? keyOf(row, column) : undefined }));
}

function keyOf(row: RowScanner, column: number | undefined): string | undefined {
  if (row.isBlankRow()) return undefined;
  if (column === undefined) return row.row();
  const index = column > 0 ? column - 1 : row.count + column;
  return index < 0 ? undefined : row.value(index);
}
