import { TextwrightError } from '../../error';
import { commonest } from './delimiters';
import { FieldScanner, type Quoting } from './fields';
import { isLabel } from './header';

interface SampledRow {
  readonly start: number;
  readonly cells: readonly string[];
  readonly followsBlank: boolean;
}

const SAMPLE_ROWS = 50;
const MAX_TITLES = 5;
/** A quote that opens a cell, and is still open at the next tab or line break. */
const OPEN_AT_CELL_END = /"(?<=(?:^|\t) *")[^"\t\n]*(?:""[^"\t\n]*)*[\t\n]/gm;

/** The way of quoting under which the rows from `start` on are most regular. The standard wins a tie. */
export function detectQuoting(text: string, delimiter: string, start: number): Quoting {
  // Most programs write tab-separated cells as they are, whatever quotes they hold.
  const isTabbed = delimiter === '\t';
  let best: Quoting = isTabbed ? 'loose' : 'doubled';
  const others: Quoting[] = [];
  if (text.includes('\\"', start)) others.push('backslash');
  if (isTabbed && quotesJoinCells(text, start)) others.push('none');
  if (others.length === 0) return best;

  let fewest = countFaults(new FieldScanner(text, delimiter, start, best));
  for (const quoting of others) {
    if (fewest === 0) break;
    const faults = countFaults(new FieldScanner(text, delimiter, start, quoting));
    if (faults < fewest) [best, fewest] = [quoting, faults];
  }
  return best;
}

/** Whether reading the quotes of tab-separated cells leaves some row with another width than the first. */
function quotesJoinCells(text: string, start: number): boolean {
  const first = new FieldScanner(text, '\t', start, 'none');
  const row = new FieldScanner(text, '\t', start, 'loose');
  first.nextFilledRow();
  for (;;) {
    OPEN_AT_CELL_END.lastIndex = row.end + 1;
    const opening = OPEN_AT_CELL_END.exec(text)?.index;
    if (opening === undefined) return false;
    row.end = text.lastIndexOf('\n', opening);
    if (!row.nextRow() || row.count !== first.count) return true;
  }
}

/** Counts the changes of width from row to row, and the escaped quotes that were left outside any quotes. */
function countFaults(row: FieldScanner): number {
  let faults = 0;
  try {
    for (let width = 0; row.nextFilledRow(); width = row.count) {
      if (width > 0 && row.count !== width) faults++;
      if (!row.row().includes('\\"')) continue;
      for (let at = 0; at < row.count; at++) if (!row.isQuoted(at) && row.written(at).includes('\\"')) faults++;
    }
  } catch (error) {
    if (!(error instanceof TextwrightError)) throw error;
    // Of two ways that both fail, the one that reads further names the real fault.
    return 3 * row.text.length - row.start;
  }
  return faults;
}

/** What the first rows show: the titles among them, where the table starts under those, and its usual width. */
export function surveyRows(scanner: FieldScanner, mayHaveTitles: boolean) {
  const top = scanner.end + 1;
  const sample = sampleRows(scanner);
  const count = mayHaveTitles ? countTitles(sample) : 0;
  return {
    titles: sample.slice(0, count).map(({ cells }) => cells[0] ?? ''),
    start: count > 0 ? (sample[count]?.start ?? top) : top,
    width: usualWidth(sample.slice(count)),
  };
}

function sampleRows(scanner: FieldScanner): SampledRow[] {
  const rows: SampledRow[] = [];
  for (let followsBlank = false; rows.length < SAMPLE_ROWS && scanner.nextRow();) {
    const isBlankRow = scanner.isBlankRow();
    if (!isBlankRow) rows.push({ start: scanner.start, cells: scanner.values(), followsBlank });
    followsBlank = isBlankRow;
  }
  return rows;
}

function usualWidth(rows: readonly SampledRow[]): number {
  return commonest(rows.map(({ cells }) => cells.length));
}

/** Titles are rows of one cell, which a spreadsheet pads with empty ones, above a row of the table's full width. */
function countTitles(rows: readonly SampledRow[]): number {
  const count = rows.findIndex(({ cells }) => cells.slice(1).some(Boolean));
  const [titles, body] = [rows.slice(0, count), rows.slice(count)];
  const [first, second] = body;
  if (count < 1 || count > MAX_TITLES || !first || !(second ?? first.followsBlank)) return 0;
  if (
    first.cells.length < usualWidth(body) ||
    !titles.some(({ cells: [cell = ''] }) => cell.length > 1 && isLabel(cell))
  )
    return 0;
  if (titles[0]?.cells.length === 1) return count;

  // A padded title could as well be a header with unnamed columns, so it takes more to tell.
  const looksLikeHeader = first.cells.every(isLabel);
  const headsNumbers = second?.cells.some((cell) => cell !== '' && !isLabel(cell));
  const isPhrase = titles.some(({ cells }) => cells[0]?.includes(' '));
  return first.followsBlank || (looksLikeHeader && (headsNumbers === true || isPhrase)) ? count : 0;
}
