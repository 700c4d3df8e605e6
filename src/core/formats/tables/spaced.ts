import { splitLines } from '../../text/lines';
import { isBlank } from '../../text/whitespace';
import { commonest } from './delimiters';
import { findColumnsOfSpaces, isFigure, looksLikeHeader } from './gutters';
import { LineScanner, type Bounds } from './rows';
import { byGaps, byPlace, byWords, cellOf, hasGap, wordsOf, type Extent, type Word } from './words';

/** How columns are parted by spaces. */
export interface Spacing {
  /** Where the rows start, under any title. */
  readonly start: number;
  /** For each column, the spaces after its widest cell, and whether its cells stand at its right edge. */
  readonly columns: readonly { readonly gap: number; readonly isRight: boolean }[];
  readonly cellsOf: Splitter;
}

/** Sorts the words of a row into cells. */
type Splitter = (words: readonly Word[]) => Word[][];
type Rows = readonly (readonly Word[])[];

const SAMPLE_LENGTH = 65_536;
const SAMPLE_ROWS = 500;
const USUAL_GAP = 2;
/** Without any padding, it takes this many columns in line to tell a table from sentences. */
const FEWEST_UNPADDED = 5;
const FEWEST_FIGURES = 3;

/** Scans columns that are parted by spaces, as commands print them. Quotes are part of a cell. */
export class SpacedScanner extends LineScanner {
  constructor(
    text: string,
    from: number,
    private readonly spacing: Spacing,
  ) {
    super(text, from);
  }

  value(index: number): string {
    return this.written(index);
  }

  protected split(line: string): Bounds[] {
    return this.spacing.cellsOf(wordsOf(line)).map((words) => [words[0]?.start ?? 0, words.at(-1)?.end ?? 0]);
  }

  protected looksLikeRule(line: string): boolean {
    return isRule(line);
  }
}

/** How a text's first rows are parted into columns by spaces, if they plainly are. */
export function detectSpacing(text: string, mayHaveTitle: boolean): Spacing | undefined {
  const lines = splitLines(text.slice(0, SAMPLE_LENGTH));
  if (text.length > SAMPLE_LENGTH) lines.pop();
  const filled = lines.filter((line) => !isBlank(line)).slice(0, SAMPLE_ROWS);
  const rows = filled.filter((line, index) => index !== 1 || !isRule(line)).map(wordsOf);
  const [first = [], ...others] = rows;
  const whole = spacingOf(rows);
  if (!mayHaveTitle || hasGap(first) || others.length < 2 || isRule(filled[1] ?? '')) return whole;

  // A title, such as the total above a list of files, is a phrase that does not keep to the columns under it.
  const under = spacingOf(others.filter((_, index) => index !== 1 || !isRule(filled[2] ?? '')));
  const filledCells = whole?.cellsOf(first).filter((cell) => cell.length > 0).length ?? 0;
  if (!under || (filledCells > 1 && 2 * filledCells > under.columns.length)) return whole;
  const title = filled[0] ?? '';
  return { ...under, start: text.indexOf(title) + title.length + 1 };
}

function spacingOf(rows: Rows): Spacing | undefined {
  const [first = [], ...body] = rows;
  const isPadded = rows.some(hasGap) || isPaddedNumber(rows);
  const extents = findColumnsOfSpaces(rows);
  const placed = byPlace(extents);
  const table = rows.map(placed);
  const isHeaded = looksLikeHeader(first);
  const gapped = table.map((cells, row) => (isHeaded && row === 0 ? cells : cells.slice(0, -1)).some(hasGap));
  const isBroken = extents.length < 2 || gapped[0] === true || 2 * gapped.filter(Boolean).length > body.length;

  // A value too wide for its column pushes the rest of its row out of line, and only counting words reads that row.
  const counted = isHeaded ? countNamedWords(first, body, isBroken) : countListedWords(rows);
  if (isPadded && counted > extents.length) {
    const keepsGaps = rows.every((words) => byGaps(words).length === counted);
    return describe(rows, keepsGaps ? byGaps : byWords(counted), counted);
  }

  const isInLine = extents.every((_, index) => alignmentOf(table, index) !== undefined);
  const isPlain = isPadded || (extents.length >= FEWEST_UNPADDED && first.some(({ text }) => /^\d/.test(text)));
  if (!isBroken && isInLine && isPlain && body.length > 0) return describe(rows, placed, extents.length, extents);
  if (!isPadded) return undefined;

  const width = byGaps(first).length;
  if (width > 1 && rows.every((words) => byGaps(words).length === width && !endsSentence(words))) {
    return describe(rows, byGaps, width);
  }
  const isEven = first.length > 1 && rows.every((words) => words.length === first.length && !endsSentence(words));
  return isEven ? describe(rows, byWords(first.length), first.length) : undefined;
}

/** The number of columns if each word of the header names one, and some row has been pushed out of line; else 0. */
function countNamedWords(names: readonly Word[], body: Rows, isBroken: boolean): number {
  if (body.some((words) => words.length < names.length)) return 0;
  const isPushed = body.some((words) => names.some((name, index) => !sharesEdge(name, words[index])));
  const lined = names.filter((name, index) => body.some((words) => sharesEdge(name, words[index]))).length;
  const isLined = lined === names.length || (isBroken && lined > 0.6 * names.length);
  return isPushed && isLined && names.length >= FEWEST_UNPADDED - 1 ? names.length : 0;
}

/** The number of columns if the rows are a listing of single words, several of them figures, and then a rest; else 0. */
function countListedWords(rows: Rows): number {
  const fewest = Math.min(...rows.map((words) => words.length));
  const columns = Array.from({ length: fewest }, (_, index) => index);
  const figures = columns.filter((index) => rows.every((words) => isFigure(words[index]?.text ?? '')));
  return figures.length < FEWEST_FIGURES || rows.length < 2 ? 0 : Math.min(fewest, (figures.at(-1) ?? 0) + 2);
}

function describe(rows: Rows, cellsOf: Splitter, width: number, extents: readonly Extent[] = []): Spacing {
  const table = rows.map(cellsOf);
  const columns = Array.from({ length: width }, (_, index) => {
    const [own, next] = [extents[index], extents[index + 1]];
    return { gap: own && next ? next.left - own.right : USUAL_GAP, isRight: alignmentOf(table, index) === 'right' };
  });
  return { start: 0, columns, cellsOf };
}

/** The edge that most cells of a column share. */
function alignmentOf(table: readonly Word[][][], index: number): keyof Extent | undefined {
  const cells = table.flatMap((row) => cellOf(row[index] ?? []) ?? []);
  const sharing = (edge: keyof Extent) => {
    const usual = commonest(cells.map((cell) => cell[edge]));
    return cells.filter((cell) => cell[edge] === usual).length;
  };
  const [left, right] = [sharing('left'), sharing('right')];
  if (2 * Math.max(left, right) <= cells.length) return undefined;
  return right > left ? 'right' : 'left';
}

function sharesEdge(word: Word, other: Word | undefined): boolean {
  return word.left === other?.left || word.right === other?.right;
}

/** The rows open with numbers that are padded on the left, as counts are. */
function isPaddedNumber(rows: Rows): boolean {
  return rows.some(([word]) => word?.left !== 0) && rows.slice(1).every(([word]) => /^\d+$/.test(word?.text ?? ''));
}

/** Some people type two spaces after a full stop. */
function endsSentence(words: readonly Word[]): boolean {
  return words.some((word, index) => /[a-z][.?!]$/.test(word.text) && words[index + 1]?.left === word.right + 2);
}

function isRule(line: string): boolean {
  return /^[-=─ ]+$/.test(line) && /[-=─]{2}/.test(line);
}
