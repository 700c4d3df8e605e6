import type { Token } from '../code';
import type { List } from './entry';
import { lineEntries } from './plainEntries';

/** The lines between those with the marks of each comment that has several. */
export function insideBlockComments(text: string, comments: readonly Token[]): List[] | undefined {
  const lists = comments.flatMap(({ start, end, cut }) => {
    const lines = lineEntries(text.slice(start, end)).map((line) => ({
      ...line,
      start: start + line.start,
      end: start + line.end,
    }));
    const isClosed = !cut || /(?:\*\/|-->)$/.test(text.slice(start, end));
    return lines.length > 1 ? [lines.slice(cut && start === 0 && isClosed ? 0 : 1, isClosed ? -1 : undefined)] : [];
  });
  return lists.length > 0 ? lists : undefined;
}
