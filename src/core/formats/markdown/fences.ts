import type { Span } from '../../text/matching';
import { visitMarkdown } from './tree';

/** The lines between a fence's marks, without the line break before the closing one. */
export interface Fence extends Span {
  /** What follows the opening mark, such as `js title="a"`. */
  readonly info: string;
}

/** The fenced code of Markdown with LF line ends, in order. A fence that is not closed runs to the end of its container. */
export function fencesOf(text: string): Fence[] {
  if (!text.includes('```') && !text.includes('~~~')) return [];
  const fences: { start: number; end: number; info: string }[] = [];
  visitMarkdown(text, ({ name, start, end }) => {
    const fence = fences.at(-1);
    if (name === 'FencedCode') {
      const firstLine = text.indexOf('\n', start) + 1 || text.length;
      fences.push({
        start: firstLine,
        end: Math.max(firstLine, end === text.length - 1 ? text.length : end),
        info: '',
      });
    } else if (fence && name === 'CodeInfo') {
      fence.info = text.slice(start, end);
    } else if (fence && name === 'CodeMark' && start >= fence.start) {
      fence.end = Math.max(fence.start, text.lastIndexOf('\n', start));
    }
  });
  return fences;
}
