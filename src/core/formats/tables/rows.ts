import { isBlank } from '../../text/whitespace';

/**
 * Reads a table of any form. It describes one row at a time, by offsets, so that a field costs nothing until it is
 * asked for. Fields count from 0, and one that the row lacks is empty.
 */
export abstract class RowScanner {
  /** Where the current row lies, without its line break. */
  start = 0;
  end: number;
  /** The number of fields in the current row. */
  count = 0;
  /** The row is the line of dashes under a header. */
  isRule = false;

  constructor(
    readonly text: string,
    from: number,
  ) {
    this.end = from - 1;
  }

  /** Moves to the next row, if there is one. */
  abstract nextRow(): boolean;
  abstract fieldStart(index: number): number;
  abstract fieldEnd(index: number): number;
  /** What a field holds, without its padding, quotes and escapes. */
  abstract value(index: number): string;

  /** Moves to the next row that holds something, if there is one. */
  nextFilledRow(): boolean {
    while (this.nextRow()) if (!this.isBlankRow()) return true;
    return false;
  }

  /** The fields from `first` to `last` as they are written. */
  written(first: number, last = first): string {
    return last < this.count ? this.text.slice(this.fieldStart(first), this.fieldEnd(last)) : '';
  }

  values(): string[] {
    const values = [];
    for (let index = 0; index < this.count; index++) values.push(this.value(index));
    return values;
  }

  row(): string {
    return this.text.slice(this.start, this.end);
  }

  isBlankLine(): boolean {
    return this.count <= 1 && isBlank(this.row());
  }

  /** It holds no data: a blank line, a rule, or delimiters alone, which is how a spreadsheet saves a blank line. */
  isBlankRow(): boolean {
    if (this.isRule) return true;
    for (let index = 0; index < this.count; index++) if (!isBlank(this.written(index))) return false;
    return true;
  }

  protected find(sought: string, from: number): number {
    const found = this.text.indexOf(sought, from);
    return found < 0 ? this.text.length : found;
  }
}

/** Where a field lies in its line. */
export type Bounds = readonly [start: number, end: number];

/** A scanner for the forms in which a row is always one line. */
export abstract class LineScanner extends RowScanner {
  private fields: readonly Bounds[] = [];
  private filledLines = 0;

  protected abstract split(line: string): Bounds[];
  protected abstract looksLikeRule(line: string): boolean;

  nextRow(): boolean {
    if (this.end >= this.text.length) return false;
    this.start = this.end + 1;
    this.end = this.find('\n', this.start);
    const line = this.row();
    const isFilled = !isBlank(line);
    // Further down, dashes are cells that stand for "nothing".
    this.isRule = isFilled && ++this.filledLines === 2 && this.looksLikeRule(line);
    this.fields = isFilled ? this.split(line) : [[0, 0]];
    this.count = this.fields.length;
    return true;
  }

  fieldStart(index: number): number {
    return this.start + (this.fields[index]?.[0] ?? 0);
  }

  fieldEnd(index: number): number {
    return this.start + (this.fields[index]?.[1] ?? 0);
  }
}
