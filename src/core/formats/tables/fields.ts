import { errorAt, TextwrightError } from '../../error';
import { isWhitespace, trim } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { enquote, findClosingQuote, unclosedQuote } from './quoting';
import { RowScanner } from './rows';

const QUOTE = 0x22;
const LF = 0x0a;

/**
 * How a table's fields are quoted. `doubled` is RFC 4180, and `backslash` takes `\"` for a quote too. Under `loose`
 * a field that only starts with a quote is a bare one, and under `none` every field is.
 */
export type Quoting = 'doubled' | 'backslash' | 'loose' | 'none';

/** Scans delimited text, with spaces allowed around a quoted field, and a quote inside a bare field taken as it stands. */
export class FieldScanner extends RowScanner {
  private readonly fieldEnds: number[] = [];
  /** Remembered, so that rows without a delimiter do not each search the rest of the text. */
  private nextDelimiter = -1;

  constructor(
    text: string,
    readonly delimiter: string,
    from = 0,
    readonly quoting: Quoting = 'doubled',
  ) {
    super(text, from);
  }

  /** Broken quoting is an error. */
  nextRow(): boolean {
    const { text, delimiter, fieldEnds } = this;
    let at = this.end + 1;
    if (at > text.length) return false;
    this.start = at;
    let lineEnd = this.find('\n', at);
    for (let count = 0; ; at += delimiter.length) {
      const opening = this.skipPadding(at);
      const quotedEnd = text.charCodeAt(opening) === QUOTE ? this.quotedFieldEnd(opening) : -1;
      if (quotedEnd >= 0) {
        at = quotedEnd;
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

  value(index: number): string {
    return this.read(this.written(index));
  }

  /** What a scanned field holds: the inside of its quotes, or a bare field without the spaces around it. */
  read(written: string): string {
    const field = trim(written);
    if (!this.standsInQuotes(field)) return field;
    const inside = field.slice(1, -1);
    return this.quoting === 'backslash' ? inside.replace(/\\(["\\])|"(")/g, '$1$2') : inside.replaceAll('""', '"');
  }

  isQuoted(index: number): boolean {
    return this.standsInQuotes(trim(this.written(index)));
  }

  fieldStart(index: number): number {
    return index === 0 ? this.start : this.fieldEnd(index - 1) + this.delimiter.length;
  }

  fieldEnd(index: number): number {
    return this.fieldEnds[index] ?? 0;
  }

  private standsInQuotes(field: string): boolean {
    if (field.charCodeAt(0) !== QUOTE || this.quoting === 'none') return false;
    return this.quoting !== 'loose' || findClosingQuote(field, 0, '"', '"') === field.length - 1;
  }

  private skipPadding(at: number): number {
    for (; at < this.text.length; at++) {
      const unit = this.text.charCodeAt(at);
      if (!isWhitespace(unit) || unit === LF || this.text.startsWith(this.delimiter, at)) break;
    }
    return at;
  }

  /** -1 if the field is a bare one after all. */
  private quotedFieldEnd(opening: number): number {
    const { text, delimiter, quoting } = this;
    if (quoting === 'none') return -1;
    const closing = findClosingQuote(text, opening, '"', quoting === 'backslash' ? '\\' : '"');
    const end = this.skipPadding(closing + 1);
    const endsField = end === text.length || text.charCodeAt(end) === LF || text.startsWith(delimiter, end);
    if (closing >= 0 && endsField) return end;
    if (quoting === 'loose') return -1;
    if (closing < 0 || text.lastIndexOf('\n', closing) > opening) throw unclosedQuote(text, opening);
    const fix = 'Double a quote that belongs to the field, or set "delimiter".';
    throw errorAt(text, end, `Only the delimiter ${quote(delimiter)} can follow a closing quote. ${fix}`);
  }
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
