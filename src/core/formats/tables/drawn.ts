// Tables as database clients draw them, with bars between the cells and rules that cross those.

import { splitLines } from '../../text/lines';
import { isBlank, trim } from '../../text/whitespace';
import { writeField } from './fields';

const BAR = /[|│┃║]/;
const RULE = /^(?=.*[+┌┏╔╭┬┳╦┼╋╬├┡╞╠└┗╚╰])(?=.*[-=─━═]{2})[-=+|─-╿ ]+$/;
const ROW_COUNT = /^(?:\(\d+ rows?\)|\d+ rows? in set.*)$/;
/** A rule is one of the first two lines. */
const TOP_LENGTH = 4000;

/** The cells of a drawn table as tab-separated text; `undefined` if it is none, or if a cell holds a bar. */
export function cellsOfDrawnTable(text: string): string | undefined {
  const filledLines = (part: string) =>
    splitLines(part)
      .filter((line) => !isBlank(line))
      .map(trim);
  if (!filledLines(text.slice(0, TOP_LENGTH)).slice(0, 2).some(isRule)) return undefined;
  const lines = filledLines(text);
  if (ROW_COUNT.test(lines.at(-1) ?? '')) lines.pop();
  const drawn = lines.filter((line) => !isRule(line));
  const hasFrame = drawn.every((line) => BAR.test(line.charAt(0)) && BAR.test(line.slice(-1)));
  const rows = drawn.map((line) => (hasFrame ? line.slice(1, -1) : line).split(BAR));
  const width = rows[0]?.length ?? 0;
  if (width < (hasFrame ? 1 : 2) || rows.some((cells) => cells.length !== width)) return undefined;
  return rows.map((cells) => cells.map((cell) => writeField(trim(cell), '\t')).join('\t')).join('\n');
}

function isRule(line: string): boolean {
  return RULE.test(line);
}
