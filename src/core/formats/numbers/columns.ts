import { TextwrightError } from '../../error';
import { isBlank } from '../../text/whitespace';
import { count } from '../../text/wording';
import type { Reading } from '../reading';
import { findColumn, isPosition } from '../tables/columns';
import { hasHeader, scanHeader } from '../tables/header';
import { isTableLanguage, readTable, tablesOnPage } from '../tables/table';
import type { Decimal } from './decimal';
import { COMMA_MARKS, POINT_MARKS } from './notation';
import { valueOf } from './numeral';
import { asPlainNumber, decimalMarkOf } from './sortable';
import { findAmounts, isInName } from './values';

/** A longer cell is no amount, and arithmetic on it would be slow. */
const LONGEST_CELL = 10_000;

/** The first number of each cell in a column of a table, which is given by its position or its name. */
export function columnNumbers(
  text: string,
  field: string,
  reading: Reading,
  locale: string | undefined,
  note: (message: string) => void,
): Decimal[] {
  const cells = cellsOf(text, field, reading, note)
    .filter((cell) => !isBlank(cell))
    .map(asPlainNumber);
  const notation = { marks: decimalMarkOf(cells, locale, note) === ',' ? COMMA_MARKS : POINT_MARKS };
  const values = cells.flatMap((cell) => {
    const [numeral] = cell.length > LONGEST_CELL ? [] : findAmounts(cell, notation);
    return numeral && !isInName(cell, numeral) ? [valueOf(numeral)] : [];
  });
  if (values.length < cells.length) note(`Left out ${count(cells.length - values.length, 'cell')} without a number.`);
  return values;
}

function cellsOf(
  text: string,
  field: string,
  { language, before }: Reading,
  note: (message: string) => void,
): string[] {
  if (isBlank(text)) return [];
  // Some rows of a table's document go by the header at its top.
  const borrowsHeader = isTableLanguage(language) && !isPosition(field) && before.endsWith('\n');
  const rows = borrowsHeader ? before.slice(0, before.indexOf('\n') + 1) + text : text;
  const [span] = tablesOnPage(rows, { language });
  const table = readTable(rows.slice(span?.start, span?.end), { language }, note);
  const position = findColumn(table, field);
  if (Math.abs(position) > table.width) {
    throw new TextwrightError(`The table has ${count(table.width, 'column')}, so there is no column ${position}.`);
  }
  const row = ((!isPosition(field) || hasHeader(table)) && scanHeader(table)) || table.scan();
  const cells: string[] = [];
  while (row.nextFilledRow()) cells.push(row.value(position > 0 ? position - 1 : table.width + position));
  return cells;
}
