import { isCode } from '../../formats/code';
import { isMarkdownTable } from '../../formats/tables/markdown';
import { isTableLanguage } from '../../formats/tables/table';
import type { Glimpse } from '../../run/options';
import { seenLines } from './lines';

const DELIMITERS = ['\t', ',', ';'];
const QUOTED = /"[^"]*"/g;
const OF_CODE = /[={}<>[\]]|^[\s#*/-]/;
const FEWEST_CELLS = 6;

export function isOneMarkdownTable(glimpse: Glimpse): boolean {
  return isMarkdownTable(glimpse.isWhole ? glimpse.text : seenLines(glimpse).join('\n'));
}

/** Rows with the same number of fields, under a first row that is neither a sentence nor code. */
export function isDelimitedTable(glimpse: Glimpse): boolean {
  const rows = seenLines(glimpse).map((line) => line.replace(QUOTED, 'q'));
  const [header = ''] = rows;
  if (rows.length < 2 || isCode(glimpse.language)) return false;
  if (isTableLanguage(glimpse.language)) return true;
  return DELIMITERS.some((delimiter) => {
    const names = header.split(delimiter);
    const isHeader = names.length > 1 && names.every((name) => name !== '' && !OF_CODE.test(name));
    const isEven = rows.every((row) => row.split(delimiter).length === names.length);
    return isHeader && isEven && names.length * rows.length >= FEWEST_CELLS;
  });
}
