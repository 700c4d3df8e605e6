import { findKind, LETTER } from '../../text/kinds';
import type { RowScanner } from './rows';

/** As much of a table as it takes to find its header. */
interface Scannable {
  readonly form: string;
  readonly scan: () => RowScanner;
}

/** A table's first row, taken as its header. */
export interface Header {
  readonly names: readonly string[];
  /** Where the rows under it start: after its line break and any rule. One past the text's end if there are none. */
  readonly bodyStart: number;
  readonly hasRule: boolean;
}

const SAMPLE_ROWS = 30;
/** Words that name a column far more often than they fill one. */
const COLUMN_WORD =
  /(?:^|[^a-z])(?:id|key|name|(?:first|last|sur|user|file|host)name|first|last|title|label|type|kind|category|status|state|city|country|region|address|e-?mail|phone|url|path|date|time|year|age|price|amount|qty|quantity|count|total|value|description|comment|notes?|code|item|product|role|team|department|company|author|colou?r|language|version|word|term|question|answer|source|target|sku|(?:vor|nach)name|ort|stadt|nom|prénom|ville|nombre|apellidos?|ciudad|nome|cidade)$/i;
const YEAR = /^(?:19|20)\d\d$/;

/** A scanner that stands on a table's first row, if it has one. */
export function scanHeader(table: Scannable): RowScanner | undefined {
  const row = table.scan();
  // The header of a Markdown table may be empty.
  while (row.nextRow()) if (!(table.form === 'markdown' ? row.isBlankLine() : row.isBlankRow())) return row;
  return undefined;
}

export function headerOf(table: Scannable): Header {
  const row = scanHeader(table);
  if (!row) return { names: [], bodyStart: table.scan().text.length + 1, hasRule: false };
  const [names, end] = [row.values(), row.end];
  const hasRule = table.form !== 'delimited' && row.nextRow() && row.isRule;
  return { names, bodyStart: (hasRule ? row.end : end) + 1, hasRule };
}

/** Whether a table's first row reads as a header: it has a rule under it, or is made of names unlike the cells below. */
export function hasHeader(table: Scannable): boolean {
  if (headerOf(table).hasRule) return true;
  if (table.form === 'markdown') return false;
  const rows: string[][] = [];
  for (const row = table.scan(); rows.length <= SAMPLE_ROWS && row.nextFilledRow();) rows.push(row.values());
  const [names = [], ...body] = rows;
  const columns = names
    .map((name, index) => ({ name, cells: body.map((cells) => cells[index] ?? '').filter(Boolean) }))
    .filter(({ name }) => name !== '');
  if (body.length === 0 || !columns.some(({ name }) => isLabel(name))) return false;

  const isUnlike = ({ name, cells }: (typeof columns)[number], by: (cell: string) => unknown) =>
    cells.length > 0 && cells.filter((cell) => by(cell) === by(name)).length <= cells.length / 5;
  const known = columns.filter(({ name }) => COLUMN_WORD.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '))).length;
  const values = columns.filter(({ name }) => isValue(name));
  if (values.length > 0) {
    const areYears = values.every((column) => YEAR.test(column.name) && isUnlike(column, (cell) => YEAR.test(cell)));
    return areYears && (known > 0 || values.length > 1);
  }
  const hasDigit = (cell: string) => /\d/.test(cell);
  const headsCodes = (column: (typeof columns)[number]) =>
    column.cells.length > 1 &&
    !hasDigit(column.name) &&
    column.cells.every((cell) => hasDigit(cell) && !cell.includes(' '));
  if (columns.some((column) => isUnlike(column, isValue) || headsCodes(column))) return true;
  if (columns.some(({ name, cells }) => cells.includes(name))) return false;
  return known >= columns.length / 2 || (columns.length > 1 && columns.every((column) => isUnlike(column, caseOf)));
}

/** Whether a cell could name a column: it has a letter. */
export function isLabel(cell: string): boolean {
  return findKind(cell, 0, LETTER) < cell.length;
}

/** A number, with or without a unit, a date, an address or a truth value. */
function isValue(cell: string): boolean {
  return /^[-+$€£¥(v]?\.?\d(?!\w* [a-z]{3})|\w@\w|:\/\/|^(?:true|false)$/i.test(cell);
}

function caseOf(cell: string): 'lower' | 'upper' | 'mixed' {
  return cell === cell.toLowerCase() ? 'lower' : cell === cell.toUpperCase() ? 'upper' : 'mixed';
}
