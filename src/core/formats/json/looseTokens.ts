import { errorAt } from '../../error';
import { TextBuilder } from '../../text/builder';
import { lazyRegex } from '../../text/regex';

const GAP = /\s+|(\/\/.*|#.*|\/\*[^]*?\*\/)/y;
const OPENING_QUOTE = /(?:[ubr]|rb|br)?(?:'''|"""|["'`“‘])/iy;
const CLOSERS: Readonly<Record<string, string>> = { '“': '”', '‘': '’' };
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|U([\da-fA-F]{8})|([0-7]{1,3})|([^]))/y;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', '\n': '' };
const word = lazyRegex(String.raw`[\p{L}\p{M}\p{N}_$.+@-]+`, 'uy');

/** The tokens of a literal in JavaScript, Python or a language like them. */
export class LooseTokens {
  /** A bracket, `,`, `:`, `string`, `word`, `other`, or nothing at the end. */
  kind = '';
  /** A string's content, or else the token as written. */
  value = '';
  start: number;
  sawComments = false;
  sawSingleQuotes = false;
  private at: number;

  constructor(
    private readonly text: string,
    from: number,
    private readonly end: number,
  ) {
    this.start = this.at = from;
    this.next();
  }

  /** Moves to the token after this one, or to the first from an offset on. */
  next(from = this.at): void {
    this.at = from;
    for (let gap; this.at < this.end && (gap = this.take(GAP));) this.sawComments ||= gap[1] !== undefined;
    this.start = this.at;
    if (this.at >= this.end) {
      this.kind = this.value = '';
      return;
    }
    const opening = this.take(OPENING_QUOTE)?.[0];
    const found = opening === undefined ? this.take(word())?.[0] : this.stringAfter(opening);
    this.value = found ?? this.take(/=>|[^]/uy)?.[0] ?? '';
    if (found !== undefined) this.kind = opening === undefined ? 'word' : 'string';
    else this.kind = this.value === '=>' ? ':' : '{}[](),:;'.includes(this.value) ? this.value : 'other';
  }

  is(kind: string): boolean {
    return this.kind === kind;
  }

  /** Moves on if the token is of this kind, and says whether it was. */
  skip(kind: string): boolean {
    const isThere = this.is(kind);
    if (isThere) this.next();
    return isThere;
  }

  /** What a sticky pattern matches from the start of this token. */
  ahead(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.start;
    return pattern.exec(this.text)?.[0];
  }

  fault(problem: string, offset = this.start): Error {
    return errorAt(this.text, offset, `This cannot be made JSON: ${problem}.`);
  }

  private stringAfter(opening: string): string {
    const { text } = this;
    const quote = opening.replace(/^[a-z]*/i, '');
    const closer = CLOSERS[quote] ?? quote;
    this.sawSingleQuotes ||= quote === "'";
    const content = new TextBuilder();
    while (!text.startsWith(closer, this.at)) {
      if (this.at >= this.end) {
        // A text that was cut off ends inside a short last string. Otherwise a quote is missing somewhere.
        if (/[\n}\]]/.test(text.slice(this.start, this.end))) throw this.fault('this string is not closed');
        return content.toString();
      }
      if (quote === '`' && text.startsWith('${', this.at)) throw this.fault('this string is computed', this.at);
      const escape = text[this.at] === '\\' ? this.take(ESCAPE) : null;
      if (escape) content.add(/r/i.test(opening) ? escape[0] : meaningOf(escape));
      else content.add(this.take(/[^\\'"`”’$\n]+|[^]/y)?.[0] ?? '');
    }
    this.at += closer.length;
    return content.toString();
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    this.at += match?.[0].length ?? 0;
    return match;
  }
}

/** The languages disagree on an escape that they do not know, such as the `\d` of `C:\dir`. Keeping it loses nothing. */
function meaningOf([written, byte, unit, braced, long, octal, other = '']: RegExpExecArray): string {
  const hex = byte ?? unit ?? braced ?? long;
  const codePoint = hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16);
  if (codePoint <= 0x10ffff) return String.fromCodePoint(codePoint);
  return ESCAPED[other] ?? (other !== '' && '\\/\'"`$'.includes(other) ? other : written);
}
