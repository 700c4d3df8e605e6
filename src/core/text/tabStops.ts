import { displayWidth } from './width';

/** The column, from 0, at which a part of a line ends if it starts at `column`. */
export function columnAfter(part: string, column: number, tabSize: number): number {
  let start = 0;
  for (let tab = part.indexOf('\t'); tab >= 0; tab = part.indexOf('\t', (start = tab + 1))) {
    column += displayWidth(part.slice(start, tab));
    column += tabSize - (column % tabSize);
  }
  return column + displayWidth(part.slice(start));
}
