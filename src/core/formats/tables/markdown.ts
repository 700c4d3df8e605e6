import { linesOf } from '../../text/lines';
import type { Span } from '../../text/matching';
import { contentEnd, isBlank, trim } from '../../text/whitespace';
import { LineScanner, type Bounds } from './rows';

/** Indentation, and the marks of the quotations that a table stands in. */
const MARGIN = /^[ \t>]*/;
const INDENTATION = /^[ \t]*/;
const PIPE = /(?<!\\)\|/;
const RULE_CELL = /^:?-+:?$/;
const FENCE = /^[ \t>]*(`{3,}(?!.*`)|~{3,})/;
/** A heading or a list item ends a table even if it holds a pipe. */
const OTHER_BLOCK = /^[ \t>]*(?:#{1,6}|[-+*]|\d{1,9}[.)]) +[^ |]/;

/** Scans a Markdown table. The pipes at a row's edges make no columns, and `\|` is a pipe inside a cell. */
export class MarkdownScanner extends LineScanner {
  /** What stands before the first row. */
  readonly margin: string;

  constructor(text: string, from: number) {
    super(text, from);
    const [first = '', second = first] = firstLines(text.slice(from));
    this.margin = (second.trimStart().startsWith('>') ? MARGIN : INDENTATION).exec(first)?.[0] ?? '';
  }

  value(index: number): string {
    return trim(this.written(index)).replaceAll('\\|', '|');
  }

  /** Whether the current row has a pipe before its first cell, and after its last. */
  edges(): [left: boolean, right: boolean] {
    return [this.text[this.fieldStart(0) - 1] === '|', this.text[this.fieldEnd(this.count - 1)] === '|'];
  }

  protected split(line: string): Bounds[] {
    return splitRow(line, this.margin.includes('>') ? MARGIN : INDENTATION);
  }

  protected looksLikeRule(line: string): boolean {
    return isRule(line);
  }
}

/** Whether a text is one Markdown table, with its header and rule, and nothing else but blank lines around it. */
export function isMarkdownTable(text: string): boolean {
  const [header = '', rule = ''] = firstLines(text);
  if (!PIPE.test(header) || !isRule(rule)) return false;
  const [table] = findMarkdownTables(text);
  return table !== undefined && isBlank(text.slice(0, table.start)) && isBlank(text.slice(table.end));
}

/** Whether a text is a Markdown table, or some rows of one. */
export function isPipeTable(text: string, language: string | undefined, isPipeGiven: boolean): boolean {
  const [first = '', second = ''] = firstLines(text);
  if (!PIPE.test(first)) return false;
  if (isRule(second)) return true;
  // To someone who names the pipe as the delimiter, `|a|b|` has an empty field at each end.
  if (isPipeGiven && language !== 'markdown' && !first.trimStart().startsWith('| ')) return false;
  const isRow = language === 'markdown' ? (line: string) => PIPE.test(line) : hasOuterPipes;
  for (const line of linesOf(text)) if (!isBlank(line) && !isRow(line)) return false;
  return true;
}

/** The tables of a page, outside its fenced code, each as whole lines without the last line break. */
export function findMarkdownTables(text: string): Span[] {
  const tables: { start: number; end: number }[] = [];
  if (!/-:? *\||\| *:?-/.test(text.includes('|') ? text : '')) return tables;
  let [start, above, fence] = [0, '', ''];
  for (const line of linesOf(text)) {
    const end = start + line.length;
    const [opening = '', mark = ''] = FENCE.exec(line) ?? [];
    const open = tables.at(-1);
    if (fence !== '') {
      if (mark.startsWith(fence) && isBlank(line.slice(opening.length))) fence = '';
    } else if (mark !== '') {
      fence = mark;
    } else if (open?.end === start - 1) {
      if (PIPE.test(line) && !OTHER_BLOCK.test(line)) open.end = end;
    } else if (PIPE.test(above) && !OTHER_BLOCK.test(above) && isRule(line)) {
      tables.push({ start: start - above.length - 1, end });
    }
    [start, above] = [end + 1, line];
  }
  return tables;
}

function splitRow(line: string, margin: RegExp): Bounds[] {
  let start = margin.exec(line)?.[0].length ?? 0;
  if (line[start] === '|') start++;
  const cells: Bounds[] = [];
  for (let pipe = line.indexOf('|', start); pipe >= 0; pipe = line.indexOf('|', pipe + 1)) {
    if (line[pipe - 1] === '\\') continue;
    cells.push([start, pipe]);
    start = pipe + 1;
  }
  const end = contentEnd(line);
  if (start < end || cells.length === 0) cells.push([start, Math.max(start, end)]);
  return cells;
}

function isRule(line: string): boolean {
  if (!line.includes('|') || /[^-:|> \t]/.test(line)) return false;
  return splitRow(line, MARGIN).every((cell) => RULE_CELL.test(trim(line.slice(...cell))));
}

function hasOuterPipes(line: string): boolean {
  const row = trim(line);
  return row.length > 1 && row.startsWith('|') && row.endsWith('|');
}

/** The first two lines that are not blank. */
function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const line of linesOf(text)) if (!isBlank(line) && lines.push(line) === 2) break;
  return lines;
}
