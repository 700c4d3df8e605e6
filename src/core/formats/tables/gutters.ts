import { checkEffort } from '../../limits';
import { byPlace, type Extent, type Word } from './words';

/** The words of each row that stand in one strip of the screen. */
interface Strip extends Extent {
  readonly cells: readonly (readonly Word[])[];
}

/** Lines that fall into more strips than this are a drawing or running text. */
const MOST_STRIPS = 500;

/** The columns of some rows: strips of text between gutters that are blank from top to bottom. */
export function findColumnsOfSpaces(rows: readonly (readonly Word[])[]): Extent[] {
  const extents = coveredBy(rows.flat());
  if (extents.length > MOST_STRIPS) return [];
  checkEffort(rows.length * extents.length);
  const table = rows.map(byPlace(extents));
  const strips = extents.map((extent, index) => ({ ...extent, cells: table.map((cells) => cells[index] ?? []) }));
  const headerEnd = looksLikeHeader(rows[0] ?? []) && rows.length > 1 ? rows[0]?.at(-1)?.right : undefined;
  const isRoomy = strips.some((strip, index) => index > 0 && strip.left > (strips[index - 1]?.right ?? 0) + 1);

  const columns: Strip[] = [];
  for (const strip of strips) {
    const before = columns.at(-1);
    if (before && continues(before, strip, headerEnd, isRoomy)) {
      const cells = before.cells.map((words, row) => [...words, ...(strip.cells[row] ?? [])]);
      columns[columns.length - 1] = { left: before.left, right: strip.right, cells };
    } else {
      columns.push(strip);
    }
  }
  return columns.map(({ left, right }) => ({ left, right }));
}

/** No word of it is a number. */
export function looksLikeHeader(words: readonly Word[]): boolean {
  return !words.some(({ text }) => isFigure(text));
}

/** A number, a size, a time or a date. */
export function isFigure(word: string): boolean {
  return /^[-+]?\d[\d.,:%-]*[A-Za-z]?$/.test(word);
}

/** Whether the gutter before a strip is only a space inside the cells of a column, which happens to be in line. */
function continues(before: Strip, strip: Strip, headerEnd: number | undefined, isRoomy: boolean): boolean {
  const spaces = strip.cells.flatMap(([word], row) => {
    const last = before.cells[row]?.at(-1);
    return word && last ? [word.left - last.right] : [];
  });
  const isPhrase = spaces.length > 0 && spaces.every((count) => count === 1);
  const [name = [], ...body] = strip.cells;
  if (headerEnd !== undefined) {
    if (name.length === 0) return strip.left > headerEnd || spaces.includes(1);
    const [word, last] = [name[0], before.cells[0]?.at(-1)];
    if (!word || word.left - 1 !== last?.right) return false;
    const isOneName = /^\p{Lu}\p{Ll}+ \p{Ll}+$/u.test(`${last.text} ${word.text}`);
    if (body.every((words) => words.length === 0) || (isOneName && isPhrase)) return true;
  }
  if (!isPhrase) return false;
  const hasDigit = ({ cells }: Strip) => cells.some((words) => words.some(({ text }) => /\d/.test(text)));
  return spaces.length < strip.cells.length || (isRoomy && !hasDigit(before) && !hasDigit(strip));
}

function coveredBy(words: readonly Word[]): Extent[] {
  const extents: { left: number; right: number }[] = [];
  for (const { left, right } of words.toSorted((a, b) => a.left - b.left)) {
    const last = extents.at(-1);
    if (last && left <= last.right) last.right = Math.max(last.right, right);
    else extents.push({ left, right });
  }
  return extents;
}
