import { errorAt, TextwrightError } from '../../error';
import { isBlank, isWhitespace, trim } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { closingQuote, enquote, unclosedQuote } from './quoting';

const QUOTE = 0x22;
const LF = 0x0a;

/**
 * The one field scanner: RFC 4180, with spaces allowed around a quoted field, and a quote inside a bare field taken
 * as it stands. It describes one row at a time, by offsets, so that a field costs nothing until it is asked for.
 */
export class FieldScanner {
  /** Where the current row lies, without its line break. */
  start = 0;
  end: number;
  /** The number of fields in the current row. */
  count = 0;
  private readonly fieldEnds: number[] = [];
  /** Remembered, so that rows without a delimiter do not each search the rest of the text. */
  private nextDelimiter = -1;

  constructor(
    readonly text: string,
    readonly delimiter: string,
    from = 0,
  ) {
    this.end = from - 1;
  }

  /** Moves to the next row, if there is one. Broken quoting is an error. */
  nextRow(): boolean {
    const { text, delimiter, fieldEnds } = this;
    let at = this.end + 1;
    if (at > text.length) return false;
    this.start = at;
    let lineEnd = this.find('\n', at);
    for (let count = 0; ; at += delimiter.length) {
      const opening = this.skipPadding(at);
      if (text.charCodeAt(opening) === QUOTE) {
        at = this.quotedFieldEnd(opening);
        if (at > lineEnd) lineEnd = this.find('\n', at);
      } else {
        if (this.nextDelimiter < at) this.nextDelimiter = this.find(delimiter, at);
        at = Math.min(this.nextDelimiter, lineEnd);
      }
      fieldEnds[count++] = at;
      if (at === lineEnd) {
        this.count = count;
        this.end = at;
        return true;
      }
    }
  }

  /** The fields from `first` to `last` as they are written, counted from 0. */
  written(first: number, last = first): string {
    return last < this.count ? this.text.slice(this.fieldStart(first), this.fieldEnd(last)) : '';
  }

  value(index: number): string {
    return readField(this.written(index));
  }

  values(): string[] {
    const values = [];
    for (let index = 0; index < this.count; index++) values.push(this.value(index));
    return values;
  }

  isQuoted(index: number): boolean {
    return this.text.charCodeAt(this.skipPadding(this.fieldStart(index))) === QUOTE;
  }

  fieldStart(index: number): number {
    return index === 0 ? this.start : this.fieldEnd(index - 1) + this.delimiter.length;
  }

  fieldEnd(index: number): number {
    return this.fieldEnds[index] ?? 0;
  }

  row(): string {
    return this.text.slice(this.start, this.end);
  }

  isBlankLine(): boolean {
    return this.count === 1 && isBlank(this.row());
  }

  /** A blank line, or delimiters alone, which is how a spreadsheet saves one. */
  isBlankRow(): boolean {
    for (let index = 0; index < this.count; index++) if (!isBlank(this.written(index))) return false;
    return true;
  }

  private find(sought: string, from: number): number {
    const found = this.text.indexOf(sought, from);
    return found < 0 ? this.text.length : found;
  }

  private skipPadding(at: number): number {
    for (; at < this.text.length; at++) {
      const unit = this.text.charCodeAt(at);
      if (!isWhitespace(unit) || unit === LF || this.text.startsWith(this.delimiter, at)) break;
    }
    return at;
  }

  private quotedFieldEnd(opening: number): number {
    const { text, delimiter } = this;
    const closing = closingQuote(text, opening, '"');
    const end = this.skipPadding(closing + 1);
    if (end === text.length || text.charCodeAt(end) === LF || text.startsWith(delimiter, end)) return end;
    if (text.lastIndexOf('\n', closing) > opening) throw unclosedQuote(text, opening);
    const fix = 'Double a quote that belongs to the field, or set "delimiter".';
    throw errorAt(text, end, `Only the delimiter ${quote(delimiter)} can follow a closing quote. ${fix}`);
  }
}

/** What a scanned field holds: the inside of its quotes, or a bare field without the spaces around it. */
export function readField(written: string): string {
  const field = trim(written);
  return field.charCodeAt(0) === QUOTE ? field.slice(1, -1).replaceAll('""', '"') : field;
}

/** Whether a value, written bare, would break its row. The spaces around a value are the caller's to judge. */
export function breaksRow(value: string, delimiter: string): boolean {
  if (value.includes('"') || value.includes('\n') || value.includes('\r')) return true;
  if (delimiter.length === 1) return value.includes(delimiter);
  // A value's end can start a longer delimiter, and a reader takes ", " for a comma.
  return (value + delimiter).indexOf(trim(delimiter) || delimiter) < value.length;
}

/** A value as a field that reads back the same, in quotes only if it must be. */
export function writeField(value: string, delimiter: string): string {
  return breaksRow(value, delimiter) || trim(value).length < value.length ? enquote(value) : value;
}

export function checkDelimiter(delimiter: string | undefined): void {
  if (delimiter !== undefined && /["\r\n]/.test(delimiter)) {
    throw new TextwrightError(`A table's delimiter cannot hold a quote or a line break, as ${quote(delimiter)} does.`);
  }
}
