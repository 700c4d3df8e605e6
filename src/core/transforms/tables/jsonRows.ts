import { errorAt } from '../../error';
import { visitJson } from '../../formats/json/json';
import { quote } from '../../text/wording';

/** Hears JSON as the cells of a table. */
export interface RowVisitor {
  /** `column` is a member's name or, in a row that is an array or a lone value, a position. */
  cell(column: string | number, text: string, isString: boolean): void;
  endRow(): void;
}

/** Each item of an array is a row, and a lone object is one. Whatever is nested in a cell is given as JSON. */
export function visitJsonRows(json: string, visitor: RowVisitor): void {
  let depth = 0;
  let cellDepth = 0;
  let column: string | number = 0;
  let cellStart = 0;
  let rowsAreObjects: boolean | undefined;
  const names = new Set<string>();

  const startRow = (isObject: boolean, offset: number) => {
    if (isObject !== (rowsAreObjects ??= isObject)) {
      throw errorAt(json, offset, 'The rows of a table must be all objects or all arrays, but this one differs.');
    }
    names.clear();
    column = 0;
  };
  const addCell = (text: string, isString: boolean) => {
    visitor.cell(column, text, isString);
    if (typeof column === 'number') column++;
  };

  visitJson(json, {
    open(bracket, offset) {
      if (depth === 0) cellDepth = bracket === '{' ? 1 : 2;
      if (depth === cellDepth - 1) startRow(bracket === '{', offset);
      if (depth++ === cellDepth) cellStart = offset;
    },
    close(_bracket, offset) {
      if (--depth === cellDepth) addCell(compact(json.slice(cellStart, offset + 1)), false);
      if (depth === cellDepth - 1) visitor.endRow();
    },
    key(name, _written, offset) {
      if (depth > cellDepth) return;
      if (names.has(name)) throw errorAt(json, offset, `This object has ${quote(name)} twice. Rename or remove one.`);
      column = checkWhole(name, offset);
      names.add(name);
    },
    scalar(value, written, offset) {
      if (depth === 0) throw errorAt(json, offset, 'A table needs a JSON array or object, not a single value.');
      if (depth > cellDepth) return;
      if (depth < cellDepth) startRow(false, offset);
      if (typeof value === 'string') addCell(checkWhole(value, offset), true);
      else addCell(value === null ? '' : written, false);
      if (depth < cellDepth) visitor.endRow();
    },
  });

  function checkWhole(text: string, offset: number): string {
    if (text.isWellFormed()) return text;
    throw errorAt(json, offset, 'This string holds half of a character (a lone surrogate).');
  }
}

/** JSON without the whitespace between its parts. */
function compact(json: string): string {
  let isInString = false;
  return json.replace(/\\.|"|[ \t\r\n]+/g, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString || token === '"' ? token : '';
  });
}
