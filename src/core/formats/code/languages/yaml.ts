import type { Enclosure } from '../enclosure';
import { quoted, type Grammar } from '../grammar';
import type { Scanner } from '../scanner';
import type { TokenKind } from '../token';

const SPACE = /[^\S\n]*/y;
const COMMENT = /#.*/y;
const DOCUMENT_MARK = /(?:---|\.\.\.)(?!\S)|%.*/y;
const INDICATOR = /[-?:](?!\S)/y;
/** An anchor, an alias or a tag. */
const PROPERTY = /[&*!][^\s,[\]{}]*/y;
const BLOCK_HEADER = /[|>][+\-\d]{0,2}(?=[ \t]*(?:#|\r?\n|$))/y;
const COLON = /[ \t]*:(?![^\s,[\]{}])/y;
const COLON_AFTER_QUOTE = /[ \t]*:/y;
const PLAIN_END = /:(?!\S)|[ \t]#|$/gm;
const PLAIN_END_IN_FLOW = /:(?![^\s,[\]{}])|[ \t]#|[,[\]{}]|$/gm;
const NUMBER = /^[-+]?(?:0[xo][\da-fA-F_]+|\d[\d_]*(?:\.\d*)?(?:[eE][-+]?\d+)?|\.\d+)$/;
const KEYWORD = /^(?:true|false|null|~)$/i;
const NEXT_LINE = /\s*\n([ \t]*)(?=\S)/y;

export const yaml = (): Grammar => {
  const quotes = new Map([
    ['"', quoted('"', { multiline: true })],
    ["'", quoted("'", { multiline: true, escape: /''/ })],
  ]);
  return {
    scan(scanner) {
      new YamlReader(scanner, quotes).read();
    },
  };
};

/** Indentation decides where a value ends, which no pattern can tell. */
class YamlReader {
  private lineStart = 0;
  /** How many `[` and `{` are open. */
  private flow = 0;
  /** The column of the key or dash whose value comes next. That value goes on in the lines that are deeper. */
  private owner: number | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly quotes: ReadonlyMap<string, Enclosure>,
  ) {}

  read(): void {
    const { scanner } = this;
    scanner.skip(SPACE);
    while (scanner.at < scanner.text.length) {
      if (scanner.text[scanner.at] !== '\n') this.readToken();
      else {
        this.lineStart = ++scanner.at;
        if (this.flow === 0) scanner.restarts.push(scanner.at);
      }
      scanner.skip(SPACE);
    }
  }

  private readToken(): void {
    const { scanner } = this;
    const next = scanner.text.charAt(scanner.at);
    const column = scanner.at - this.lineStart;
    const quote = this.quotes.get(next);
    if (scanner.takeIf('comment', COMMENT) || scanner.takeIf('text', PROPERTY)) return;
    if (column === 0 && scanner.takeIf('operator', DOCUMENT_MARK)) [this.owner, this.flow] = [undefined, 0];
    else if (scanner.takeIf('operator', INDICATOR)) this.owner = column;
    else if (scanner.takeIf('operator', BLOCK_HEADER)) this.readBlockScalar();
    else if ('[{'.includes(next) || (this.flow > 0 && ']},'.includes(next))) {
      if (next !== ',') this.flow += '[{'.includes(next) ? 1 : -1;
      scanner.take('punctuation', scanner.at + 1);
    } else if (quote) {
      scanner.enclose(quote, next);
      this.readColon(COLON_AFTER_QUOTE, 'string', column);
    } else this.readPlain(column);
  }

  private readPlain(column: number): void {
    const { scanner } = this;
    const stop = this.flow > 0 ? PLAIN_END_IN_FLOW : PLAIN_END;
    stop.lastIndex = scanner.at + 1;
    const plain = scanner.text.slice(scanner.at, stop.exec(scanner.text)?.index).trimEnd();
    scanner.take(NUMBER.test(plain) ? 'number' : KEYWORD.test(plain) ? 'keyword' : 'text', scanner.at + plain.length);
    if (this.readColon(COLON, 'name', column) || this.flow > 0 || this.owner === undefined) return;
    for (let line = this.deeperLine(this.owner); line; line = this.deeperLine(this.owner)) {
      // A plain value cannot hold these, so the line is a new entry under one that is half typed.
      if (/^#|:(?!\S)/.test(scanner.text.slice(line.start, line.end))) return;
      scanner.at = line.start;
      scanner.take('text', line.end);
    }
  }

  /** Makes a key of the last token, if a colon follows. */
  private readColon(colon: RegExp, kind: TokenKind, column: number): boolean {
    const { scanner } = this;
    const end = scanner.endOf(colon);
    const key = end === undefined ? undefined : scanner.tokens.pop();
    if (!key || end === undefined) return false;
    scanner.tokens.push({ ...key, kind, role: 'key' });
    scanner.at = end - 1;
    scanner.take('operator', end);
    this.owner = column;
    return true;
  }

  private readBlockScalar(): void {
    const { scanner } = this;
    const owner = this.owner ?? -1;
    scanner.skip(SPACE);
    scanner.takeIf('comment', COMMENT);
    const start = this.deeperLine(owner)?.start;
    for (let line = this.deeperLine(owner); line; line = this.deeperLine(owner)) scanner.at = line.end;
    if (start !== undefined) scanner.tokens.push({ kind: 'string', start, end: scanner.at, role: 'block' });
  }

  /** The content of the next line that has any, if this one is at its end and that one is indented beyond `column`. */
  private deeperLine(column: number): { start: number; end: number } | undefined {
    const { text, at } = this.scanner;
    NEXT_LINE.lastIndex = at;
    const indent = NEXT_LINE.exec(text)?.[1];
    if (indent === undefined || indent.length <= column) return undefined;
    const start = NEXT_LINE.lastIndex;
    const lineBreak = text.indexOf('\n', start);
    return { start, end: start + text.slice(start, lineBreak < 0 ? undefined : lineBreak).trimEnd().length };
  }
}
