// Finds the lists in a stretch of code: the runs of entries that stand side by side.

import { isBlankLine, type CodeLine } from './codeLines';
import { bracketed, extentOf, type Stretch } from './extent';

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

export interface Run {
  readonly members: Member[];
  readonly chain: string | undefined;
}

/** A value inside more wrappers than this is not what was meant. */
const MAX_WRAPPERS = 20;
const CHAINS = /^(?:\\|[+|]|&&|\|\|)$/;
/** Comments that speak of the whole file. */
const ABOUT_THE_FILE =
  /^#!|copyright|licen[cs]e|SPDX|coding[:=]|@(?:ts-(?:no)?check|flow|file|jsx)|eslint-disable(?!-)|<reference|frozen_string|go:build|language-server/i;

/**
 * The runs of a stretch. A line that is tied to something outside it stays, and parts them. If the stretch is just one
 * entry, such as an object in its braces, the runs are those inside that.
 */
export function runsIn(given: Stretch, wrappers = 0): Run[] {
  const stretch = { ...given, chain: chainOf(given) };
  const runs = findRuns(stretch, wrappers > 0);
  const [only, other] = runs.flatMap(({ members }) => members.filter(({ head, last }) => last > head));
  if (runs.some(({ members }) => members.length > 1) || !only || other || wrappers === MAX_WRAPPERS) return runs;
  return runsIn({ ...given, from: only.head + 1, to: only.last + 1 }, wrappers + 1);
}

function findRuns(stretch: Stretch, isInside: boolean): Run[] {
  const { lines, from, to, dialect, chain } = stretch;
  const runs: Run[] = [];
  let members: Member[] = [];
  /** Starts a run under a line that stays, with the entry that this may end in. */
  const startRun = (under?: number) => {
    members = under === undefined ? [] : hangingOpener(stretch, under);
    runs.push({ members, chain });
  };
  startRun(isInside ? from - 1 : undefined);

  let top = from;
  let prelude: number | undefined;
  for (let at = from, line = lines[at]; line && at < to; line = lines[++at]) {
    const own = bracketed(stretch, at);
    if (line.code === '' && !own.isTied && lines[own.last]?.code === '') {
      if (prelude === undefined && isBlankLine(line)) top = own.last + 1;
      at = own.last;
      continue;
    }
    const previous = members.at(-1);
    if (!previous && runs.length === 1 && !isInside) top = pastFileComments(lines, top, prelude ?? at);
    const isFixed = own.isTied || staysPut(stretch, line);
    const { last, isTied } = isFixed ? own : extentOf(stretch, at);
    if (isFixed || isTied) {
      if (last === at && previous) members.push(...hangingCloser(stretch, previous, top, at));
      startRun(last);
    } else if (last === own.last && last + 1 < to && isPrelude(stretch, line, last)) {
      prelude ??= at;
      at = last;
      continue;
    } else {
      if (previous && endsRun(stretch, members, line)) startRun();
      members.push({ top, prelude: prelude ?? at, head: at, last });
    }
    [at, top, prelude] = [last, last + 1, undefined];
  }
  const isAllPreludes =
    members.length < 2 && runs.length === 1 && (members[0]?.prelude ?? from) < (members[0]?.head ?? from);
  const lastHead = lines[members[0]?.head ?? from]?.code ?? '';
  if (!isAllPreludes || !dialect.prelude?.test(lastHead)) return runs;
  return findRuns({ ...stretch, dialect: { ...dialect, prelude: undefined } }, isInside);
}

function staysPut({ dialect, chain }: Stretch, { code, isDocstring }: CodeLine): boolean {
  if (chain !== undefined) return code.startsWith('&&');
  return isDocstring === true || dialect.fixed?.test(code) === true || dialect.sequel?.test(code) === true;
}

function isPrelude({ lines, dialect }: Stretch, { code }: CodeLine, last: number): boolean {
  return dialect.prelude?.test(code) === true && ![',', ';', '}'].includes(lines[last]?.last ?? '');
}

function pastFileComments(lines: readonly CodeLine[], top: number, head: number): number {
  for (let at = head - 1; at >= top; at--) {
    if (ABOUT_THE_FILE.test(lines[at]?.comment ?? '')) return Math.min(head, (lines[at]?.to ?? at) + 1);
  }
  return top;
}

/** A run ends where the indentation falls back, and with the semicolon after the constants of an enum. */
function endsRun({ lines, dialect }: Stretch, members: readonly Member[], line: CodeLine): boolean {
  const [before, previous] = [members.at(-2), members.at(-1)];
  const mark = lines[previous?.last ?? -1]?.last;
  if (mark === ';') return lines[before?.last ?? -1]?.last === ',';
  const isSeparated = mark === ',' || line.code.startsWith(',') || dialect.nests === 'never';
  return !isSeparated && line.indent < (lines[previous?.head ?? -1]?.indent ?? 0);
}

/** The first entry of a list, where it follows the bracket on its line: `call(first,`. */
function hangingOpener({ lines, dialect }: Stretch, index: number): Member[] {
  const line = lines[index];
  if (!line || line.closer !== undefined || (line.last !== ',' && !lines[index + 1]?.code.startsWith(','))) return [];
  const words = dialect.opensList?.exec(line.code)?.[0];
  const after = line.opener ?? (words === undefined ? line.codeEnd : line.codeStart + words.length);
  const gap = line.code.slice(after - line.codeStart).search(/\S/);
  return gap < 0 ? [] : [{ top: index, prelude: index, head: index, last: index, startsAt: after + gap }];
}

/** The last entry of a list, where the bracket follows it on its line: `last)`. */
function hangingCloser({ lines }: Stretch, previous: Member, top: number, index: number): Member[] {
  const line = lines[index];
  if (line?.closer === undefined || line.opener !== undefined) return [];
  const body = line.code.slice(0, line.closer - line.codeStart).replace(/,? *$/, '');
  const isListed = body !== '' && (lines[previous.last]?.last === ',' || body.startsWith(','));
  return isListed ? [{ top, prelude: index, head: index, last: index, endsAt: line.codeStart + body.length }] : [];
}

function chainOf({ lines, from, to }: Stretch): string | undefined {
  const coded = lines.slice(from, to).filter(({ code }) => code !== '');
  const [first] = coded;
  if (!first || coded.length < 2 || !CHAINS.test(first.last)) return undefined;
  const isLinked = ({ last, indent, code }: CodeLine, at: number) =>
    (indent === first.indent || code.startsWith('&&')) && (last === first.last || at === coded.length - 1);
  return coded.every(isLinked) ? first.last : undefined;
}
