import { errorAt } from '../../error';
import { findKind, LETTER } from '../../text/kinds';
import { byteOrderMarkOf, splitLines } from '../../text/lines';
import { isBlank, trim } from '../../text/whitespace';
import { commonest, detectDelimiter } from './delimiters';
import { checkDelimiter, FieldScanner } from './fields';

/** A text read as a table. `mark`, `sepLine` and `titleText` are what stands above the rows, as it is written. */
export interface Table {
  readonly delimiter: string;
  readonly mark: string;
  readonly sepLine: string;
  readonly titleText: string;
  /** What the title rows say. */
  readonly titles: readonly string[];
  /** The usual number of fields in a row. */
  readonly width: number;
  /** A new scanner, standing before the first row. */
  readonly scan: () => FieldScanner;
}

/** What the user has said of a table. The rest is detected. */
interface Hints {
  readonly delimiter?: string | undefined;
  readonly titleLines?: number | undefined;
}

interface SampledRow {
  readonly start: number;
  readonly cells: readonly string[];
  readonly followsBlank: boolean;
}

/** Excel's way of naming the delimiter. */
const SEP_LINE = /^"?sep=(\\t|[^"\r\n])\1*"? *\n/iu;
const SAMPLE_ROWS = 50;
const MAX_TITLES = 5;

/** Works out how a table was saved. */
export function readTable(text: string, hints: Hints, note: (message: string) => void): Table {
  checkDelimiter(hints.delimiter);
  checkLineEnds(text);
  const mark = byteOrderMarkOf(text);
  const [sepLine = '', named] = SEP_LINE.exec(text.slice(mark.length)) ?? [];
  const top = mark.length + sepLine.length;
  let start = skipLines(text, top, hints.titleLines ?? 0);
  const delimiter = hints.delimiter ?? named?.replace('\\t', '\t') ?? detectDelimiter(text.slice(start), note);

  const sample = sampleRows(new FieldScanner(text, delimiter, start));
  const titleCount = hints.titleLines === undefined ? countTitles(sample) : 0;
  const givenTitles = splitLines(text.slice(top, start)).filter((line) => !isBlank(line));
  if (titleCount > 0) start = sample[titleCount]?.start ?? start;
  return {
    delimiter,
    mark,
    sepLine,
    titleText: text.slice(top, start),
    titles: [...givenTitles.map(trim), ...sample.slice(0, titleCount).map(({ cells }) => cells[0] ?? '')],
    width: usualWidth(sample.slice(titleCount)),
    scan: () => new FieldScanner(text, delimiter, start),
  };
}

/** Whether a cell could name a column: it has a letter. */
export function isLabel(cell: string): boolean {
  return findKind(cell, 0, LETTER) < cell.length;
}

/** Rows that end in CR alone, as old Macs saved them, would read as one long row. */
function checkLineEnds(text: string): void {
  const cr = text.includes('\n') ? -1 : text.indexOf('\r');
  const isInQuotes = text.slice(0, Math.max(0, cr)).split('"').length % 2 === 0;
  if (cr < 0 || isInQuotes) return;
  throw errorAt(text, cr, 'The rows end in a carriage return alone. Run Normalize Line Breaks first.');
}

/** The offset `count` lines on or, if the text has no more, one past its end. */
function skipLines(text: string, start: number, count: number): number {
  for (; count > 0 && start <= text.length; count--) start = text.indexOf('\n', start) + 1 || text.length + 1;
  return start;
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
