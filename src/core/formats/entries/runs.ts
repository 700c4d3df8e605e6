// Finds the lists in a stretch of code: the runs of entries that stand side by side.

import { isBlankLine, type CodeLine } from './codeLines';
import { bracketed, extentOf, type Member, type Stretch } from './extent';
import { hangingCloser, hangingOpener } from './hanging';

export interface Run {
  readonly members: Member[];
  readonly chain: string | undefined;
  /** How often the indentation has fallen back above it. */
  readonly dedents: number;
  /** The entry that ends it, whose last line is tied to something outside the stretch. */
  tied?: Member;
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
  const { lines, from, to } = given;
  const isListed = lines.slice(Math.max(0, from - 1), to).some(({ last }) => last === ',');
  const runs = findRuns({ ...given, chain: chainOf(given), isListed }, wrappers > 0);
  const filled = runs.filter(({ members }) => members.length > 1);
  if (filled.length > 0) return outermost(filled, lines);
  const [only, other] = runs
    .flatMap(({ members, tied }) => members.concat(tied ?? []))
    .filter(({ head, last }) => last > head);
  if (!only || other || wrappers === MAX_WRAPPERS) return runs;
  return runsIn({ ...given, from: only.head + 1, to: only.last + 1 }, wrappers + 1);
}

/** A value that the stretch starts or ends in the middle of is left alone. */
function outermost(runs: readonly Run[], lines: readonly CodeLine[]): Run[] {
  const depthOf = ({ members, dedents }: Run) => (lines[members[1]?.head ?? -1]?.depth ?? 0) - dedents;
  const least = runs.reduce((depth, run) => Math.min(depth, depthOf(run)), Infinity);
  return runs.filter((run) => depthOf(run) === least);
}

function findRuns(whole: Stretch, isInside: boolean): Run[] {
  const { lines, from, to, dialect, chain } = whole;
  let stretch = whole;
  const runs: Run[] = [];
  let members: Member[] = [];
  let dedents = 0;
  /** Starts a run under a line that stays, with the entry that may start on that. Gives the last line taken. */
  const startRun = (under: number, mayHang: boolean) => {
    members = mayHang ? hangingOpener(stretch, under) : [];
    runs.push({ members, chain, dedents });
    return members[0]?.last ?? under;
  };

  let top = startRun(from - 1, isInside) + 1;
  let prelude: number | undefined;
  for (let at = top, line = lines[at]; line && at < to; line = lines[++at]) {
    const own = bracketed(stretch, at);
    if (line.code === '' && !own.isTied && lines[own.last]?.code === '') {
      if (prelude === undefined && isBlankLine(line)) top = own.last + 1;
      at = own.last;
      continue;
    }
    const previous = members.at(-1);
    if (!previous && runs.length === 1 && !isInside) top = pastFileComments(lines, top, prelude ?? at);
    const isFixed = own.isTied || staysPut(stretch, line);
    const extent = isFixed ? own : extentOf(stretch, at);
    let { last } = extent;
    if (isFixed || extent.isTied) {
      const member = { top, prelude: prelude ?? at, head: at, last };
      const run = runs.at(-1);
      if (previous) members.push(...hangingCloser(stretch, previous, member));
      if (run && extent.isTied) run.tied = member;
      // What a line that stays has opened, as `} else {` does, is outside the entries below it.
      stretch = { ...whole, from: last + 1 };
      last = startRun(last, true);
    } else if (last === own.last && last + 1 < to && isPrelude(stretch, line, last)) {
      prelude ??= at;
      at = last;
      continue;
    } else {
      const isDedent = previous !== undefined && fallsBack(stretch, previous, line);
      if (isDedent) dedents++;
      if (isDedent || endsConstants(lines, members)) startRun(at, false);
      members.push({ top, prelude: prelude ?? at, head: at, last });
    }
    [at, top, prelude] = [last, last + 1, undefined];
  }
  const isAllPreludes =
    members.length < 2 && runs.length === 1 && (members[0]?.prelude ?? from) < (members[0]?.head ?? from);
  const lastHead = lines[members[0]?.head ?? from]?.code ?? '';
  if (!isAllPreludes || !dialect.prelude?.test(lastHead)) return runs;
  return findRuns({ ...whole, dialect: { ...dialect, prelude: undefined } }, isInside);
}

function staysPut({ dialect, chain }: Stretch, { code, first }: CodeLine): boolean {
  if (chain !== undefined) return code.startsWith('&&');
  return first?.role === 'docstring' || dialect.fixed?.test(code) === true || dialect.sequel?.test(code) === true;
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

function fallsBack({ lines, dialect }: Stretch, previous: Member, line: CodeLine): boolean {
  const isSeparated = /[,;]/.test(lines[previous.last]?.last ?? '') || line.code.startsWith(',');
  return (
    (!isSeparated || line.code.startsWith('case ')) &&
    dialect.nests !== 'never' &&
    line.indent < (lines[previous.head]?.indent ?? 0)
  );
}

/** A semicolon ends the constants of an enum, and other members may follow. */
function endsConstants(lines: readonly CodeLine[], members: readonly Member[]): boolean {
  return (
    members
      .slice(-2)
      .map(({ last }) => lines[last]?.last)
      .join('') === ',;'
  );
}

function chainOf({ lines, from, to }: Stretch): string | undefined {
  const coded = lines.slice(from, to).filter(({ code }) => code !== '');
  const [first] = coded;
  if (!first || coded.length < 2 || !CHAINS.test(first.last)) return undefined;
  const isLinked = ({ last, indent, code }: CodeLine, at: number) =>
    (indent === first.indent || code.startsWith('&&')) && (last === first.last || at === coded.length - 1);
  return coded.every(isLinked) ? first.last : undefined;
}
