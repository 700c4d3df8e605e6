import { errorAt } from '../../error';
import { byteOrderMarkOf, splitLines } from '../../text/lines';
import type { Span } from '../../text/matching';
import { isBlank, trim } from '../../text/whitespace';
import { LITERAL } from '../reading';
import { detectQuoting, surveyRows } from './delimited';
import { detectDelimiter, isPlainlyDelimited } from './delimiters';
import { checkDelimiter, FieldScanner } from './fields';
import { scanHeader } from './header';
import { findMarkdownTables, isPipeTable, MarkdownScanner } from './markdown';
import type { RowScanner } from './rows';
import { detectSpacing, SpacedScanner, type Spacing } from './spaced';

/** `mark`, `sepLine` and `titleText` are what stands above the rows, as it is written. */
interface Common<Scanner extends RowScanner> {
  readonly delimiter: string;
  readonly mark: string;
  readonly sepLine: string;
  readonly titleText: string;
  /** What the title rows say. */
  readonly titles: readonly string[];
  /** The usual number of fields in a row. */
  readonly width: number;
  /** A new scanner, standing before the first row. */
  readonly scan: () => Scanner;
}

export type DelimitedTable = Common<FieldScanner> & { readonly form: 'delimited' };
export type MarkdownTable = Common<MarkdownScanner> & { readonly form: 'markdown' };
export type SpacedTable = Common<SpacedScanner> & { readonly form: 'spaced'; readonly spacing: Spacing };

/** A text read as a table: fields between delimiters, Markdown, or columns parted by runs of spaces. */
export type Table = DelimitedTable | MarkdownTable | SpacedTable;

/** What is known of a table. The rest is detected. */
export interface Hints {
  readonly delimiter?: string | undefined;
  readonly titleLines?: number | undefined;
  /** A delimited line above the table is a row like any other, unless `titleLines` counts it. */
  readonly titlesAreRows?: boolean;
  /** That of the text's `Reading`. Under `LITERAL` a table is delimited, and quoted as RFC 4180 has it. */
  readonly language?: string | undefined;
}

/** Excel's way of naming the delimiter. */
const SEP_LINE = /^"?sep=(\\t|[^"\r\n])\1*"? *\n/iu;
const DELIMITER_BY_LANGUAGE = new Map<string | undefined, string>([
  ['csv', ','],
  ['tsv', '\t'],
]);

/** Works out how a table was saved. */
export function readTable(text: string, hints: Hints, note: (message: string) => void): Table {
  const { language, titleLines } = hints;
  checkDelimiter(hints.delimiter);
  checkLineEnds(text);
  const mark = byteOrderMarkOf(text);
  const [sepLine = '', named] = SEP_LINE.exec(text.slice(mark.length)) ?? [];
  const top = mark.length + sepLine.length;
  const first = skipLines(text, top, titleLines ?? 0);
  const rows = text.slice(first);
  const expected = DELIMITER_BY_LANGUAGE.get(language);
  const given = hints.delimiter ?? named?.replace('\\t', '\t');
  const above = (start: number, titles = linesIn(text.slice(first, start))) => ({
    mark,
    sepLine,
    titleText: text.slice(top, start),
    titles: [...linesIn(text.slice(top, first)), ...titles],
  });

  if (mayBeMarkdown({ language, delimiter: given }) && isPipeTable(rows, language, given !== undefined)) {
    const scan = () => new MarkdownScanner(text, first);
    const width = scanHeader({ form: 'markdown', scan })?.count ?? 0;
    return { form: 'markdown', delimiter: '|', ...above(first), width, scan };
  }

  const mayBeSpaced = given === ' ' || (given === undefined && expected === undefined && !isPlainlyDelimited(rows));
  const spacing = language !== LITERAL && mayBeSpaced ? detectSpacing(rows, titleLines === undefined) : undefined;
  if (spacing) {
    const start = first + spacing.start;
    const scan = () => new SpacedScanner(text, start, spacing);
    return { form: 'spaced', delimiter: ' ', ...above(start), width: spacing.columns.length, scan, spacing };
  }

  const delimiter = given ?? (expected === '\t' && rows.includes('\t') ? '\t' : detectDelimiter(rows, expected, note));
  const quoting = language === LITERAL ? 'doubled' : detectQuoting(text, delimiter, first);
  const scanFrom = (start: number) => new FieldScanner(text, delimiter, start, quoting);
  const { titles, start, width } = surveyRows(scanFrom(first), titleLines === undefined && !hints.titlesAreRows);
  return { form: 'delimited', delimiter, ...above(start, titles), width, scan: () => scanFrom(start) };
}

/** Whether a document in this language is one table. */
export function isTableLanguage(language: string | undefined): boolean {
  return DELIMITER_BY_LANGUAGE.has(language);
}

/** The language of a text with this delimiter, if there is one. */
export function languageWith(delimiter: string): string | undefined {
  return delimiter === '\t' ? 'tsv' : /^[,;] ?$/.test(delimiter) ? 'csv' : undefined;
}

/** Where the Markdown tables of a text are. A delimited text has none, whatever its cells hold. */
export function tablesOnPage(text: string, hints: Hints): Span[] {
  if (!mayBeMarkdown(hints) || isTableLanguage(hints.language) || hints.titleLines) return [];
  const mark = byteOrderMarkOf(text).length;
  const tables = findMarkdownTables(text.slice(mark)).map(({ start, end }) => ({
    start: start + mark,
    end: end + mark,
  }));
  const isInCell = hints.language !== 'markdown' && tables[0] && text.slice(0, tables[0].start).includes('"');
  return isInCell && isPlainlyDelimited(text) ? [] : tables;
}

function mayBeMarkdown({ language, delimiter = '|' }: Hints): boolean {
  return language !== LITERAL && trim(delimiter) === '|';
}

function linesIn(text: string): string[] {
  return splitLines(text)
    .filter((line) => !isBlank(line))
    .map(trim);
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
