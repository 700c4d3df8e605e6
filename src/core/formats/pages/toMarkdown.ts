import { checkOutputLength } from '../../limits';
import { BLOCK, elementsIn, readElements, textIn, type Child, type Element } from './elements';
import { fenceFor } from './escapes';
import { linesOf } from './inlineMarkdown';
import { tableMarkdown } from './tableMarkdown';

/** What would make a line of text a heading, a quote, an item, a rule or a table's rule. */
const OPENS_BLOCK = /^(?:(\d{1,9})(?=[.)](?: |$))|(?=#{1,6}(?: |$)|>|[-+](?: |$)|(?=[|: ]*[-=])[-=|: ]*$))/gm;

/** Writes what a page shows as GitHub's Markdown. */
export function htmlAsMarkdown(html: string, note: (message: string) => void): string {
  const noteLeftOut = () => note('Scripts, script links, frames and embedded media were left out.');
  return blocksOf(readElements(html, noteLeftOut)).join('\n\n');
}

function blocksOf(children: readonly Child[]): string[] {
  const blocks: string[] = [];
  let run: Child[] = [];
  let lastList: { name: string; isSecond: boolean } | undefined;
  const endRun = () => {
    const lines = run.some(isVisible) ? linesOf(run) : [];
    run = [];
    if (lines.length === 0) return;
    lastList = undefined;
    blocks.push(lines.join('  \n').replace(OPENS_BLOCK, '$1\\'));
  };
  for (const child of children) {
    // Two line breaks in a row part paragraphs.
    if (isBreak(child) && isBreak(run.findLast(isVisible))) endRun();
    if (typeof child === 'string' || !holdsBlocks(child)) {
      run.push(child);
      continue;
    }
    endRun();
    // Two lists in a row would be one, unless their marks differ.
    const isSecond = lastList?.name === child.name && !lastList.isSecond;
    lastList = /^[ou]l$/.test(child.name) ? { name: child.name, isSecond } : undefined;
    for (const block of lastList ? [listOf(child, isSecond)] : blockOf(child)) if (block !== '') blocks.push(block);
  }
  endRun();
  return blocks;
}

function isVisible(child: Child): boolean {
  return typeof child !== 'string' || /\S/.test(child);
}

function isBreak(child: Child | undefined): boolean {
  return typeof child === 'object' && child.name === 'br';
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
      .replace(/(?<=^| )#(?=#*$)/, '\\#');
    return title === '' ? [] : [`${'#'.repeat(Number(name[1]))} ${title}`];
  }
  if (name === 'hr') return ['---'];
  if (name === 'pre') return [codeBlockOf(element)];
  if (name === 'table') return tableOf(element);
  return name === 'blockquote' ? [prefixed(blocksOf(children).join('\n\n'), '> ', '> ')] : blocksOf(children);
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
  const isLoose = items.some((item) => item.some((child) => typeof child !== 'string' && child.name === 'p'));
  const start = /^\d{1,8}$/.test(attributes.start ?? '') ? Number(attributes.start) : 1;
  const written = items.map((item, index) => {
    const mark = name === 'ol' ? `${start + index}${isSecond ? ')' : '.'} ` : isSecond ? '* ' : '- ';
    const gapBefore = (block: string) => (!isLoose && /^(?:[-*] |1[.)] |```)/.test(block) ? '\n' : '\n\n');
    const body = blocksOf(item).map((block, at) => (at === 0 ? block : gapBefore(block) + block));
    // Straight after a hyphen, a rule of hyphens would swallow the item.
    if (body[0] === '---') body[0] = '___';
    // Three bare marks on one line would be a rule too.
    if (/^([-*]) \1(?:\n|$)/.test(body[0] ?? '')) body.unshift('\n');
    return prefixed(body.join(''), mark, ' '.repeat(mark.length));
  });
  return written.join(isLoose ? '\n\n' : '\n');
}

/** A table that only lays out a page, or numbers lines of code, gives what is in its cells. */
function tableOf(table: Element): string[] {
  const rows = elementsIn(table, /^tr$/).map((row) => elementsIn(row, /^t[dh]$/));
  if (rows.every((row) => row.length === 0) || elementsIn(table, /^(?:table|pre|h[12])$/).length > 0) {
    return blocksOf(table.children);
  }
  return [...blocksOf(outsideCells(table)), tableMarkdown(rows)];
}

/** A caption, and whatever else stands in a table but in none of its cells. */
function outsideCells({ children }: Element, isRow = false): Child[] {
  return children.flatMap((child) => {
    if (typeof child === 'string') return [child];
    if (isRow && /^t[dh]$/.test(child.name)) return [];
    const holdsCells = child.name === 'tr' || elementsIn(child, isRow ? /^t[dh]$/ : /^tr$/).length > 0;
    return holdsCells ? outsideCells(child, isRow || child.name === 'tr') : [child];
  });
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
