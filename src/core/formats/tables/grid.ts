import { checkOutputLength } from '../../limits';
import { joinAll } from '../../text/builder';
import { trim, trimEnd } from '../../text/whitespace';
import { displayWidth } from '../../text/width';
import type { Spacing } from './spaced';
import type { MarkdownTable, SpacedTable } from './table';

/** A line of a table that is laid out to be looked at. A blank line has no cells. */
export interface GridRow {
  readonly cells: readonly string[];
  readonly isRule?: boolean;
}

/** How a Markdown table is drawn. `padding` is what its cells get: none, a space on each side, or enough to line up. */
export interface MarkdownStyle {
  readonly margin: string;
  readonly edges: readonly [left: boolean, right: boolean];
  readonly padding: 'none' | 'space' | 'aligned';
}

type Side = 'left' | 'right' | 'centre';

const SHORTEST_RULE = 3;
/** With no pipe before it, such a cell would be lost, or would start another block. */
const NEEDS_EDGE = /^(?:$|(?:#{1,6}|[-+*]|\d{1,9}[.)])(?: |$)|[<>]|```|~~~)/;

/** Every line of a table, with its cells as they are written. */
export function gridOf(table: MarkdownTable | SpacedTable): GridRow[] {
  const rows: GridRow[] = [];
  for (const row = table.scan(); row.nextRow();) {
    const { isRule, count } = row;
    // Markdown shows the cells that a row lacks as empty, and a rule that is not as wide as its header makes no table.
    const width = table.form !== 'markdown' ? count : isRule ? table.width : Math.max(count, table.width);
    const cellAt = (index: number) => (index < count ? row.written(index) : isRule ? ' --- ' : ' ');
    rows.push({ cells: Array.from({ length: row.isBlankLine() ? 0 : width }, (_, index) => cellAt(index)), isRule });
    checkOutputLength(rows.length * table.width);
  }
  return rows;
}

export function styleOf(table: MarkdownTable): MarkdownStyle {
  const row = table.scan();
  while (row.nextRow() && row.isBlankLine());
  const edges = row.edges();
  const firstWidths = new Set<number>();
  let [hasSpace, hasPadding] = [false, false];
  do {
    if (row.isBlankLine()) continue;
    firstWidths.add(displayWidth(row.text.slice(row.start, row.fieldStart(row.count - 1))));
    hasSpace ||= / \||\| /.test(row.row().slice(row.margin.length));
    hasPadding ||= /\S {2,}\||\| {2,}[^\s|]/.test(row.row().slice(row.margin.length));
  } while (row.nextRow());
  const padding = firstWidths.size === 1 && hasPadding ? 'aligned' : hasSpace ? 'space' : 'none';
  return { margin: row.margin, edges, padding };
}

/** Draws cells that are Markdown already. It adds the pipes at the edges where the table would not read without. */
export function writeMarkdown(given: Iterable<GridRow>, { margin, edges, padding }: MarkdownStyle): string {
  // Where no row depends on another, none has to be kept.
  if (padding === 'space' && edges.every(Boolean)) return joinAll(spacedLines(given, margin), '\n');
  const rows = Array.from(given);
  const trimmed = rows.map(({ cells, isRule }) => ({ cells: cells.map(trim), isRule }));
  const needsEdges = trimmed.some(({ cells: [first, ...others], isRule }) => {
    if (first === undefined || (isRule && padding === 'aligned')) return false;
    return NEEDS_EDGE.test(first) || (others.at(-1) ?? '') === '';
  });
  const [left, right] = needsEdges ? [true, true] : edges;
  const padded = padding === 'none' ? rows : padding === 'space' ? trimmed : alignMarkdown(trimmed, left);
  const space = padding === 'none' ? '' : ' ';
  const lines = padded.map(({ cells }) => {
    if (cells.length === 0) return '';
    const inside = cells.map((cell) => space + cell + (space === '' && cell.endsWith('\\') ? ' ' : space)).join('|');
    const line = (left ? `|${inside}` : inside.slice(space.length)) + (right ? '|' : '');
    return margin + trimEnd(line);
  });
  return joinAll(lines, '\n');
}

function* spacedLines(rows: Iterable<GridRow>, margin: string): Iterable<string> {
  for (const { cells } of rows) yield cells.length === 0 ? '' : `${margin}| ${cells.map(trim).join(' | ')} |`;
}

/** Lines cells up with spaces. */
export function writeSpaced(rows: readonly GridRow[], columns: Spacing['columns']): string {
  const widths = widthsOf(rows, 0);
  const lines = rows.map(({ cells }) => {
    const padded = cells.map((cell, index) => {
      const { gap = 2, isRight = false } = columns[index] ?? {};
      return pad(cell, widths[index] ?? 0, isRight && widths.length > 1 ? 'right' : 'left') + ' '.repeat(gap);
    });
    return trimEnd(padded.join(''));
  });
  return joinAll(lines, '\n');
}

function alignMarkdown(rows: readonly GridRow[], hasLeftEdge: boolean): GridRow[] {
  const rule = rows.find(({ isRule }) => isRule)?.cells;
  const widths = widthsOf(
    rows.filter(({ isRule }) => !isRule),
    rule ? SHORTEST_RULE : 0,
  );
  // Spaces at the start of a line would make it code.
  const sides = widths.map((_, index) => (index > 0 || hasLeftEdge ? sideOf(rule?.[index] ?? '') : 'left'));
  return rows.map(({ cells, isRule }) => ({
    cells: cells.map((cell, index) => {
      const width = widths[index] ?? SHORTEST_RULE;
      if (!isRule) return pad(cell, width, sides[index] ?? 'left');
      return cell.replace(/-+/, (dashes) => '-'.repeat(width - cell.length + dashes.length));
    }),
  }));
}

function sideOf(ruleCell: string): Side {
  if (!ruleCell.endsWith(':')) return 'left';
  return ruleCell.startsWith(':') ? 'centre' : 'right';
}

function widthsOf(rows: readonly GridRow[], least: number): number[] {
  const widths: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? least, displayWidth(cell))));
  }
  checkOutputLength(rows.length * widths.reduce((sum, width) => sum + width, 0));
  return widths;
}

function pad(cell: string, width: number, side: Side): string {
  const room = width - displayWidth(cell);
  const before = { left: 0, right: room, centre: Math.floor(room / 2) }[side];
  return ' '.repeat(before) + cell + ' '.repeat(room - before);
}
