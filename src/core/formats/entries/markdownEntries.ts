import { visitMarkdown } from '../markdown/tree';
import type { Reading } from '../reading';
import type { Entry, List } from './entry';

const MARGIN = /^[\s>]*$/;

interface Item extends Entry {
  readonly depth: number;
}

/** The items of a page's lists, each with all that is nested in it. Of a lone item, those inside it. */
export function markdownLists(text: string, { before, after }: Reading): List[] {
  if (!/^[ \t>]*(?:[-+*]|\d+[.)])[ \t]/m.test(text)) return [];
  const items: Item[] = [];
  const ends: number[] = [];
  visitMarkdown(before + text + after, (node) => {
    if (node.name !== 'ListItem') return;
    while ((ends.at(-1) ?? Infinity) <= node.start) ends.pop();
    const depth = ends.push(node.end);
    const [mark, close] = [node.start - before.length, node.end - before.length];
    if (mark < 0 || close > text.length) return;
    const start = text.lastIndexOf('\n', mark) + 1;
    if (!MARGIN.test(text.slice(start, mark))) return;
    const lastContent = mark + text.slice(mark, close).search(/(?<![\s>])>?(?:[ \t]*\n[\s>]*)?$|$/);
    const end = (text.indexOf('\n', lastContent) + 1 || text.length + 1) - 1;
    items.push({ start, end, key: text.slice(mark, end).trimStart(), depth });
  });

  for (let first = 0; ; first++) {
    const lists = outermost(text, items.slice(first));
    if (lists.length !== 1 || lists[0]?.length !== 1) return lists;
  }
}

function outermost(text: string, items: readonly Item[]): Item[][] {
  const lists: Item[][] = [];
  for (const item of items) {
    const above = lists.at(-1)?.at(-1);
    if (above && item.start < above.end) continue;
    if (above?.depth === item.depth && MARGIN.test(text.slice(above.end, item.start))) lists.at(-1)?.push(item);
    else lists.push([item]);
  }
  return lists;
}
