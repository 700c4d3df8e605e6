import { checkOutputLength } from '../../limits';
import type { Element } from './elements';
import { linesOf } from './inlineMarkdown';

const RULES: Readonly<Record<string, string>> = { left: ':---', center: ':---:', right: '---:' };
const MAX_COLUMN_SPAN = 100;

/** Rows of cells as a table whose first row is its header. */
export function tableMarkdown(rows: readonly Element[][]): string {
  const grid = gridOf(rows);
  const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
  checkOutputLength(3 * width * grid.length);
  const line = (row: readonly (Element | undefined)[], write: (cell: Element | undefined) => string) =>
    `| ${Array.from({ length: width }, (_none, column) => write(row[column])).join(' | ')} |`;
  const lines = grid.map((row) => line(row, contentOf));
  return lines.toSpliced(1, 0, line(grid[0] ?? [], ruleFor)).join('\n');
}

function contentOf(cell: Element | undefined): string {
  return linesOf(cell?.children ?? [])
    .join('<br>')
    .replaceAll('|', '\\|');
}

/** Each cell in its column. Markdown has no spans, so the other places that a cell covers are empty. */
function gridOf(rows: readonly Element[][]): (Element | undefined)[][] {
  const coveredUntil: number[] = [];
  return rows.map((cells, row) => {
    const places: (Element | undefined)[] = [];
    for (const cell of cells) {
      while ((coveredUntil[places.length] ?? 0) > row) places.push(undefined);
      const span = Math.min(MAX_COLUMN_SPAN, Math.max(1, Number(cell.attributes.colspan) || 1));
      for (let column = 0; column < span; column++) {
        coveredUntil[places.length] = row + (Number(cell.attributes.rowspan) || 1);
        places.push(column === 0 ? cell : undefined);
      }
    }
    checkOutputLength(places.length * rows.length);
    return places;
  });
}

function ruleFor(cell: Element | undefined): string {
  const { align = '', style = '' } = cell?.attributes ?? {};
  return (
    RULES[/^(?:left|center|right)$|(?<=text-align: ?)(?:left|center|right)/.exec(align || style)?.[0] ?? ''] ?? '---'
  );
}
