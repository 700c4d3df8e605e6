import { errorAt } from '../../error';
import { checkOutputLength } from '../../limits';
import { quote } from '../../text/wording';
import { visitJson, type Dialect } from './json';
import { layOutJson } from './jsonLayout';

/** Hears JSON as the cells of a table. */
export interface RowVisitor {
  /** `column` is a member's name or, in a row that is an array or a lone value, a position. */
  cell(column: string | number, text: string, isString: boolean): void;
  endRow(): void;
  /** The object of this name was given as its members. */
  flattened?(name: string): void;
  comment?(): void;
}

/**
 * Each item of an array is a row, and so is each of several values, or a lone object. Whatever is nested in a cell is
 * given as JSON, except that `flatten` makes cells of the members of nested objects.
 */
export function visitJsonRows(
  json: string,
  visitor: RowVisitor,
  options: { dialect: Dialect; flatten: boolean },
): void {
  const { dialect, flatten } = options;
  /** The depth of a row's own values. */
  const rowDepth = isOneArray(json, dialect) ? 2 : 1;
  /** The names of the objects that are being flattened, each with those around it. */
  const paths: string[] = [];
  const names = new Set<string>();
  let [depth, cellStart, nameStart, rows, namesLength] = [0, 0, 0, 0, 0];
  let column: string | number = 0;
  let rowsAreObjects: boolean | undefined;
  let loneValue: number | undefined;

  const cellDepth = () => rowDepth + paths.length;
  const startRow = (isObject: boolean, offset: number) => {
    if (isObject !== (rowsAreObjects ??= isObject)) {
      throw errorAt(json, offset, 'The rows of a table must be all objects or all arrays, but this one differs.');
    }
    names.clear();
    column = namesLength = 0;
    rows++;
  };
  const addCell = (text: string, isString: boolean) => {
    if (typeof column === 'number') {
      visitor.cell(column++, text, isString);
      return;
    }
    if (names.has(column))
      throw errorAt(json, nameStart, `This object has ${quote(column)} twice. Rename or remove one.`);
    names.add(column);
    // A long name is repeated for every member under it.
    if (flatten) checkOutputLength((namesLength += column.length));
    visitor.cell(column, text, isString);
  };
  const checkWhole = (text: string, offset: number) => {
    if (text.isWellFormed()) return text;
    throw errorAt(json, offset, 'This string holds half of a character (a lone surrogate).');
  };

  visitJson(
    json,
    {
      open(bracket, offset) {
        if (depth === rowDepth - 1) startRow(bracket === '{', offset);
        if (depth++ !== cellDepth()) return;
        cellStart = offset;
        if (flatten && bracket === '{' && typeof column === 'string') paths.push(column);
      },
      close(_bracket, offset) {
        const path = depth-- === cellDepth() ? paths.pop() : undefined;
        if (path !== undefined && nameStart > cellStart) visitor.flattened?.(path);
        else if (depth === cellDepth()) addCell(layOutJson(json.slice(cellStart, offset + 1), '', { dialect }), false);
        if (path !== undefined) cellStart = -1;
        if (depth === rowDepth - 1) visitor.endRow();
      },
      key(name, _written, offset) {
        if (depth > cellDepth()) return;
        column = (paths.length > 0 ? `${paths.at(-1)}.` : '') + checkWhole(name, offset);
        nameStart = offset;
      },
      scalar(value, written, offset) {
        if (depth === 0) loneValue = offset;
        if (depth > cellDepth()) return;
        if (depth < rowDepth) startRow(false, offset);
        if (typeof value === 'string') addCell(checkWhole(value, offset), true);
        else addCell(value === null ? '' : written, false);
        if (depth < rowDepth) visitor.endRow();
      },
      comment: () => visitor.comment?.(),
    },
    dialect,
  );
  if (loneValue !== undefined && rows === 1) {
    throw errorAt(json, loneValue, 'A table needs a JSON array or object, not a single value.');
  }
}

/** Only reading it all tells one array from lines of them. */
function isOneArray(json: string, dialect: Dialect): boolean {
  if (/^\s*[{"]/.test(json)) return false;
  let [depth, outermost] = [0, ''];
  const open = (bracket: string) => {
    if (depth++ === 0) outermost += bracket;
  };
  const scalar = () => {
    if (depth === 0) outermost += ' ';
  };
  visitJson(json, { open, close: () => depth--, key: () => undefined, scalar }, dialect);
  return outermost === '[';
}
