// Where an entry of code ends.

import { isBlankLine, type CodeLine } from './codeLines';
import type { Dialect } from './dialects';

/** Lines of code to find entries in: from `from` up to, but without, `to`. */
export interface Stretch {
  readonly lines: readonly CodeLine[];
  readonly from: number;
  readonly to: number;
  readonly dialect: Dialect;
  /** The operator that ends every line but the last, and so parts them as a comma would. */
  readonly chain?: string | undefined;
  /** Some line of it ends with a comma. */
  readonly isListed?: boolean;
}

/** An entry by its lines: the comments above it from `top`, then any decorators, then its own from `head` to `last`. */
export interface Member {
  readonly top: number;
  readonly prelude: number;
  readonly head: number;
  readonly last: number;
  /** Set for one that shares a line with its list's opening or closing bracket. */
  readonly startsAt?: number;
  readonly endsAt?: number;
}

/** An entry's last line. If it is tied to something outside the stretch, that is the line with the tie. */
export interface Extent {
  readonly last: number;
  readonly isTied: boolean;
}

const AWAITS_MORE = /^(?:\\|[+|=]|=>|&&|\|\||\?\?)$/;
/** Its patterns may be no deeper than it is. */
const SHELL_CASE = /^case .* in$/;
const DASH = /^-(?!\S)/;
const DECLARES = /^(?:export )?(?:var|let|const) /;

/** `head` is the entry's part of its first line. */
export function extentOf(stretch: Stretch, first: number, head = stretch.lines[first]): Extent {
  const { lines, to } = stretch;
  let extent = bracketed(stretch, first, head);
  let hasChildren = false;
  for (let next = extent.last + 1; head && next < to && !extent.isTied; next++) {
    const [above, line] = [lines[extent.last], lines[next]];
    if (!above || !line || (line.from < stretch.from && line.closers?.[0]?.at === line.codeStart)) break;
    if (line.code === '' ? !closesBlock(stretch, head, next) : !goesOn(stretch, head, above, next, hasChildren)) {
      if (line.code !== '') break;
      next = Math.min(Math.max(next, line.to), to);
      continue;
    }
    hasChildren = line.indent > head.indent;
    extent = bracketed(stretch, next);
    next = extent.last;
  }
  return extent;
}

/** Follows the brackets, strings and comments that a line opens. */
export function bracketed({ lines, from, to }: Stretch, first: number, head = lines[first]): Extent {
  let last = first;
  for (let at = first, line = head; line && at <= last; line = lines[++at]) {
    if (line.from < from || line.to >= to) return { last: at, isTied: true };
    last = Math.max(last, line.to);
  }
  return { last, isTied: false };
}

/** Whether a line without code is a comment at the foot of an indented block. */
function closesBlock({ lines, dialect }: Stretch, head: CodeLine, index: number): boolean {
  const line = lines[index];
  if (!line || isBlankLine(line) || line.indent <= head.indent || dialect.nests === 'never') return false;
  return head.last === ':' || DASH.test(head.code);
}

/** Whether the code at `index` is part of the entry that runs from `head` to `above`. */
function goesOn(stretch: Stretch, head: CodeLine, above: CodeLine, index: number, hasChildren: boolean): boolean {
  const { lines, dialect, chain } = stretch;
  const line = lines[index];
  if (!line || chain !== undefined) return false;
  if (line.code === ',' || line.code === ';' || above.last === '\\') return true;
  if (dialect.nests === 'never') return above.last === ':';
  if (dialect.statement?.test(head.code)) {
    const isAnother = line.indent <= head.indent && firstWord(line) === firstWord(head) && !/^union/i.test(above.code);
    return above.last !== ';' && !isAnother;
  }
  if (dialect.hasLoneParentheses && SHELL_CASE.test(head.code))
    return !above.code.startsWith('esac') || above.indent > head.indent;
  if (hasChildren && head.last === '<' && line.code.startsWith('>')) return true;
  const hasEnded = above.last === ';' || (above.last === ',' && dialect.hasCommas);
  if (line.indent > head.indent) {
    if (dialect.nests === 'always' || hasChildren || DECLARES.test(head.code)) return true;
    if (line.code.startsWith(',') || dialect.prelude?.test(head.code) === true) return head.last === ':';
    if (!hasEnded) return true;
  }
  // A body follows its head at any depth, and in Rust the comma that ends a `where`.
  if (line.code === '{' && (hasEnded ? above.indent > line.indent && dialect.hasBareBlocks : above.last === ')'))
    return true;
  if (above.last === ',' && dialect.hasCommas) {
    return (line.indent > head.indent || dialect.isStylesheet === true) && endsAsOne(stretch, head, index);
  }
  if (line.indent < head.indent) return false;
  if (dialect.hasDashes) return DASH.test(line.code) && !DASH.test(head.code) && head.last === ':';
  if (dialect.sequel?.test(line.code)) return !line.code.startsWith('while') || head.code.startsWith('do');
  if (hasEnded || !dialect.hasBrackets) return false;
  if (line.code.startsWith('{')) return line.last !== ',' && !above.code.endsWith('}');
  return isMidExpression(stretch, head, above, line);
}

function isMidExpression(
  { lines, dialect, isListed }: Stretch,
  head: CodeLine,
  above: CodeLine,
  line: CodeLine,
): boolean {
  if (dialect.joinsStrings && isListed && above.endsInString && line.first?.kind === 'string') return true;
  const { operator } = dialect;
  if (!operator) return /^(?:&&|\|\|?)$/.test(above.last);
  if (lines[line.to]?.last === ':') return false;
  return AWAITS_MORE.test(above.last) || (operator.test(line.code) && !operator.test(head.code) && above.last !== '}');
}

/** Whether the commas from here on are inside one statement or selector, as in `int a,` and `b;`. */
function endsAsOne({ lines, to, dialect }: Stretch, head: CodeLine, index: number): boolean {
  const end = lines[index]?.listEnd ?? to;
  const line = end < to ? lines[end] : undefined;
  if (!line) return false;
  if (dialect.isStylesheet) return line.to < to && (line.code.includes('{') || /^[\w-]+\s*:\s/.test(head.code));
  for (let at = index; at <= end; at++) if ((lines[at]?.indent ?? 0) <= head.indent) return false;
  return line.last === ';' || line.last === ':' || (line.last === '{' && !/[:=]/.test(line.code));
}

function firstWord({ code }: CodeLine): string {
  return code.slice(0, code.search(/\W|$/)).toLowerCase();
}
