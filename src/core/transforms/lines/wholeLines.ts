import { byteOrderMarkOf, joinLines, splitLines } from '../../text/lines';

/** Rewrites a text that has lines. A byte-order mark is kept at the top, wherever the first line goes. */
export function pastMark(rewrite: (text: string) => string): (text: string) => string {
  return (text) => {
    const mark = byteOrderMarkOf(text);
    return text === mark ? text : mark + rewrite(text.slice(mark.length));
  };
}

/** Rewrites a text's lines as a list. */
export function onLines(rewrite: (lines: string[]) => readonly string[]): (text: string) => string {
  return pastMark((text) => joinLines(rewrite(splitLines(text))));
}

/** Like `onLines`, for a search: if it finds no line, the text stays and `onNone` is called. */
export function findLines(find: (lines: string[]) => readonly string[], onNone: () => void): (text: string) => string {
  return onLines((lines) => {
    const found = find(lines);
    if (found.length === 0) onNone();
    return found.length > 0 ? found : lines;
  });
}
