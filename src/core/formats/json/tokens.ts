// The package's default entry is a UMD file whose inner requires a bundler cannot follow.
import { createScanner } from 'jsonc-parser/lib/esm/main.js';
import { errorAt, type TextwrightError } from '../../error';
import { byteOrderMarkOf } from '../../text/lines';
import { quote } from '../../text/wording';

export type JsonScalar = string | number | boolean | null;

/** By the library's numbers for them. */
const SCAN_PROBLEMS = [
  undefined,
  'this comment is not closed',
  'this string is not closed on its line',
  'this number is not complete',
  'this string has a \\u without four hex digits',
  'this string has an unknown escape',
  'this string holds a tab or another control character that is not escaped',
];
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const KEYWORDS: Readonly<Record<string, JsonScalar>> = { true: true, false: false, null: null };

/** Stands on one token of a JSON text at a time, passing over whitespace and comments. */
export class JsonTokens {
  /** A bracket, comma or colon; `"` for a string; `literal` for any other value; empty at the end of the text. */
  kind = '';
  start = 0;
  end: number;
  /** Of a string or a literal. */
  value: JsonScalar = null;
  private readonly scanner;

  /** Without `onComment`, a comment is an error. */
  constructor(
    readonly text: string,
    private readonly onComment?: (written: string, offset: number) => void,
  ) {
    this.scanner = createScanner(text);
    this.end = byteOrderMarkOf(text).length;
  }

  next(): void {
    const { text } = this;
    for (;;) {
      let at = this.end;
      while (isSpace(text.charCodeAt(at))) at++;
      const first = text.charAt(at);
      this.start = at;
      this.kind = first;
      if (first === '' || isPunctuation(first)) {
        this.end = at + first.length;
        return;
      }
      if (first === '"' && this.readPlainString()) return;
      this.scan();
      if (first === '"') this.value = this.scanner.getTokenValue();
      else if (first !== '/' || this.end === at + 1) this.readLiteral();
      else if (!this.onComment) throw this.fault('comments are not allowed');
      else this.onComment(this.written().trimEnd(), at);
      if (this.kind !== '/') return;
    }
  }

  written(): string {
    return this.text.slice(this.start, this.end);
  }

  fault(problem: string): TextwrightError {
    return errorAt(this.text, this.start, `The JSON is not valid: ${problem}.`);
  }

  /** The fast path, for a string without an escape. */
  private readPlainString(): boolean {
    const { text, start } = this;
    let at = start + 1;
    for (let unit = text.charCodeAt(at); unit !== QUOTE; unit = text.charCodeAt(++at)) {
      if (!(unit >= 0x20) || unit === BACKSLASH) return false;
    }
    this.value = text.slice(start + 1, at);
    this.end = at + 1;
    return true;
  }

  private scan(): void {
    const { scanner } = this;
    scanner.setPosition(this.start);
    scanner.scan();
    this.end = scanner.getPosition();
    const problem = SCAN_PROBLEMS[scanner.getTokenError()];
    if (problem !== undefined) throw this.fault(problem);
  }

  private readLiteral(): void {
    const written = this.written();
    this.kind = 'literal';
    if (/^-?\d/.test(written)) {
      if (/\d/.test(this.text.charAt(this.end))) throw this.fault('this number is malformed');
      this.value = Number(written);
    } else if (Object.hasOwn(KEYWORDS, written)) {
      this.value = KEYWORDS[written] ?? null;
    } else {
      throw this.fault(`${quote(written)} is not expected here`);
    }
  }
}

function isPunctuation(sign: string): boolean {
  return sign === ',' || sign === ':' || sign === '{' || sign === '}' || sign === '[' || sign === ']';
}

function isSpace(unit: number): boolean {
  return unit === 0x20 || unit === 0x0a || unit === 0x09 || unit === 0x0d;
}
