import { errorAt } from '../../error';
import { skipWhitespace } from '../../text/whitespace';
import { quote } from '../../text/wording';
import type { Token } from '../code';
import type { Dialect } from './dialects';
import { tieHeredocs } from './heredocs';

/** Where a bracket is, and the line of its partner. */
export interface Tie {
  readonly at: number;
  readonly line: number;
}

/** A line of code, and how brackets, strings and comments tie it to others. Lines count from 0. */
export interface CodeLine {
  readonly start: number;
  readonly end: number;
  readonly indent: number;
  /** The line without its comments at either end; empty if it has no code. */
  code: string;
  codeStart: number;
  codeEnd: number;
  /** The line, if it has no code. */
  comment: string;
  /** The mark or operator that its code ends with, if any. */
  last: string;
  /** The first line that opens something which is still open on this one; -1 if that is above the text. */
  from: number;
  /** The last line that closes something which this one opens; `Infinity` if none in the text does. */
  to: number;
  /** The brackets that it leaves open, from the outermost, and those that it closes for lines above. */
  openers?: Tie[];
  closers?: Tie[];
  /** How many more brackets are open at its start than at the text's. */
  depth: number;
  /** The first line from this one on whose code does not end with a comma. */
  listEnd: number;
  /** Its first token, and whether its last is a string. */
  first?: Token;
  endsInString?: boolean;
}

const PAIRS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

export function readCodeLines(text: string, tokens: readonly Token[], dialect: Dialect): CodeLine[] {
  const lines: CodeLine[] = [];
  for (let start = 0; start <= text.length;) {
    const end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
    const indent = skipWhitespace(text.slice(start, end));
    const [from, to] = [lines.length, lines.length];
    lines.push({
      start,
      end,
      indent,
      code: '',
      comment: '',
      codeStart: end,
      codeEnd: start,
      last: '',
      from,
      to,
      depth: 0,
      listEnd: to,
    });
    start = end + 1;
  }

  const open: { line: CodeLine; index: number; end: number; closer: string }[] = [];
  let index = 0;
  for (const token of tokens) {
    while ((lines[index]?.end ?? Infinity) < token.start) index++;
    const [line, first] = [lines[index], index];
    if (!line) break;
    index = cover(text, lines, index, token);
    const mark = token.kind === 'punctuation' && dialect.hasBrackets ? text.charAt(token.start) : '';
    const closes = token.part === 'middle' || token.part === 'last' ? '"' : /[)\]}]/.test(mark) ? mark : undefined;
    const opens = token.part === 'first' || token.part === 'middle' ? '"' : PAIRS.get(mark);
    if (closes && !(closes === ')' && dialect.hasLoneParentheses && open.at(-1)?.closer !== ')')) {
      const opened = open.pop();
      if (opened && opened.closer !== closes) {
        throw errorAt(
          text,
          token.start,
          `Expected ${quote(opened.closer)} here, so it is not clear where an entry ends.`,
        );
      }
      if (opened) opened.line.to = Math.max(opened.line.to, first);
      if (opened && opened.index < first) (opened.line.openers ??= []).push({ at: opened.end - 1, line: first });
      if (opened?.index !== first) (line.closers ??= []).push({ at: token.start, line: opened?.index ?? -1 });
      line.from = Math.min(line.from, opened?.index ?? -1);
    }
    if (opens) open.push({ line: lines[index] ?? line, index, end: token.end, closer: opens });
  }
  for (const { line, end } of open.reverse()) {
    line.to = Infinity;
    (line.openers ??= []).push({ at: end - 1, line: Infinity });
  }
  if (!dialect.hasDashes) tieHeredocs(text, tokens, lines);
  let depth = 0;
  for (const line of lines) {
    line.depth = depth;
    depth += (line.openers?.reverse().length ?? 0) - (line.closers?.length ?? 0);
    line.code = text.slice(line.codeStart, line.codeEnd);
    if (line.code === '') line.comment = text.slice(line.start, line.end);
  }
  for (let at = lines.length - 1, line = lines[at]; line; line = lines[--at])
    if (line.last === ',' || line.code === '') line.listEnd = lines[at + 1]?.listEnd ?? lines.length;
  return lines;
}

/** Enters a token on each line that it lies on, from the one at `first`. Gives the last of them. */
function cover(text: string, lines: readonly CodeLine[], first: number, token: Token): number {
  const { kind, start, end } = token;
  let last = first;
  while ((lines[last]?.end ?? Infinity) < end - 1) last++;
  const isMark = kind === 'punctuation' || kind === 'operator' || (kind === 'text' && end - start === 1);
  const binds = kind !== 'text';
  const startsAbove = binds && token.cut && start === 0;
  const endsBelow = binds && end === text.length && (token.cut ?? (token.unclosed && last > first));
  for (let index = first, line = lines[index]; line && index <= last; line = lines[++index]) {
    if (binds) line.from = Math.min(line.from, startsAbove ? -1 : first);
    if (binds) line.to = Math.max(line.to, endsBelow ? Infinity : last);
    if (kind === 'comment') continue;
    line.codeStart = Math.min(line.codeStart, Math.max(start, line.start + line.indent));
    line.codeEnd = Math.min(end, line.end);
    line.last = isMark ? text.slice(start, end) : kind === 'text' && text[line.codeEnd - 1] === '\\' ? '\\' : '';
    line.first ??= token;
    line.endsInString = kind === 'string';
  }
  return last;
}

export function isBlankLine({ start, end, indent }: CodeLine): boolean {
  return start + indent === end;
}
