import { checkOutputLength } from '../../limits';
import { elementsIn, readElements, textIn, type Child, type Element } from './elements';
import { BLOCK, fenceFor, inlineMarkdown } from './inlineMarkdown';

/** What would make a line of text a heading, a quote, an item, a rule or a table's rule. */
const OPENS_BLOCK = /^(?:(\d{1,9})(?=[.)](?: |$))|(?=#{1,6}(?: |$)|>|[-+](?: |$)|[-=|: ]*[-=][-=|: ]*$))/gm;
const RULES: Readonly<Record<string, string>> = { left: ':---', center: ':---:', right: '---:' };
const MAX_COLUMN_SPAN = 100;

/** Writes what a page shows as GitHub's Markdown. */
export function htmlAsMarkdown(html: string): string {
  return blocksOf(readElements(html)).join('\n\n');
}

function blocksOf(children: readonly Child[]): string[] {
  const blocks: string[][] = [];
  let run: Child[] = [];
  let lastList: { name: string; isSecond: boolean } | undefined;
  const endRun = () => {
    const lines = linesOf(run);
    if (lines.length > 0) lastList = undefined;
    blocks.push([lines.map((line) => line.replace(OPENS_BLOCK, '$1\\')).join('  \n')]);
    run = [];
  };
  for (const child of children) {
    if (typeof child === 'string' || !holdsBlocks(child)) {
      run.push(child);
      continue;
    }
    endRun();
    // Two lists in a row would be one, unless their marks differ.
    const isSecond = lastList?.name === child.name && !lastList.isSecond;
    lastList = /^[ou]l$/.test(child.name) ? { name: child.name, isSecond } : undefined;
    blocks.push(lastList ? [listOf(child, isSecond)] : blockOf(child));
  }
  endRun();
  return blocks.flat().filter((block) => block !== '');
}

/** A link around a whole card stays one link. */
function holdsBlocks({ name, children }: Element): boolean {
  return (
    BLOCK.test(name) || (name !== 'a' && children.some((child) => typeof child !== 'string' && holdsBlocks(child)))
  );
}

function blockOf(element: Element): string[] {
  const { name, children } = element;
  if (/^h\d$/.test(name)) {
    const title = linesOf(children)
      .join(' ')
      .replace(/(?<= )#(?=#*$)/, '\\#');
    return title === '' ? [] : [`${'#'.repeat(Number(name[1]))} ${title}`];
  }
  if (name === 'hr') return ['---'];
  if (name === 'pre') return [codeBlockOf(element)];
  if (name === 'table') return tableOf(element);
  return name === 'blockquote' ? [prefixed(blocksOf(children).join('\n\n'), '> ', '> ')] : blocksOf(children);
}

function linesOf(children: readonly Child[]): string[] {
  const lines = inlineMarkdown(children).split('\n');
  return lines.map((line) => line.replace(/^ +|(?<! ) +$/g, '')).filter((line) => line !== '');
}

function codeBlockOf(pre: Element): string {
  const code = textIn(pre).replace(/^\n|\n$/g, '');
  const classes = [pre, ...elementsIn(pre, /^code$/)].map(({ attributes }) => attributes.class).join(' ');
  const fence = fenceFor(code, 3);
  return `${fence}${/\blang(?:uage)?-([\w#+-]+)/.exec(classes)?.[1] ?? ''}\n${code}\n${fence}`;
}

function listOf({ name, attributes, children }: Element, isSecond: boolean): string {
  // A list is often put straight inside another, and belongs to the item before it.
  const items: Child[][] = [];
  for (const child of children) {
    if (typeof child !== 'string' && child.name === 'li') items.push([...child.children]);
    else if (items.length > 0) items.at(-1)?.push(child);
    else if (textIn(child).trim() !== '') items.push([child]);
  }
  const isLoose = items.flat().some((child) => typeof child !== 'string' && child.name === 'p');
  const start = /^\d{1,8}$/.test(attributes.start ?? '') ? Number(attributes.start) : 1;
  const written = items.map((item, index) => {
    const mark = name === 'ol' ? `${start + index}${isSecond ? ')' : '.'} ` : isSecond ? '* ' : '- ';
    const gapBefore = (block: string) => (!isLoose && /^(?:[-*] |1[.)] |```)/.test(block) ? '\n' : '\n\n');
    const body = blocksOf(item).map((block, at) => (at === 0 ? block : gapBefore(block) + block));
    return prefixed(body.join(''), mark, ' '.repeat(mark.length));
  });
  return written.join(isLoose ? '\n\n' : '\n');
}

function tableOf(table: Element): string[] {
  const parts = elementsIn(table, /^(?:tr|caption)$/);
  const captions = parts.flatMap(({ name, children }) => (name === 'caption' ? blocksOf(children) : []));
  const rows = parts.filter(({ name }) => name === 'tr').map((row) => elementsIn(row, /^t[dh]$/));
  const grid = gridOf(rows);
  const width = grid.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) return blocksOf(table.children);

  checkOutputLength(3 * width * grid.length);
  const line = (row: readonly (Element | undefined)[], write: (cell: Element | undefined) => string) =>
    `| ${Array.from({ length: width }, (_none, column) => write(row[column])).join(' | ')} |`;
  const lines = grid.map((row) =>
    line(row, (cell) =>
      linesOf(cell?.children ?? [])
        .join('<br>')
        .replaceAll('|', '\\|'),
    ),
  );
  return [...captions, lines.toSpliced(1, 0, line(grid[0] ?? [], ruleFor)).join('\n')];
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
    return places;
  });
}

function ruleFor(cell: Element | undefined): string {
  const { align = '', style = '' } = cell?.attributes ?? {};
  return (
    RULES[/^(?:left|center|right)$|(?<=text-align: ?)(?:left|center|right)/.exec(align || style)?.[0] ?? ''] ?? '---'
  );
}

function prefixed(text: string, first: string, others: string): string {
  const lines = text
    .split('\n')
    .map((line, index) =>
      line === '' ? (index === 0 ? first : others).trimEnd() : (index === 0 ? first : others) + line,
    );
  const result = lines.join('\n');
  checkOutputLength(result.length);
  return result;
}
