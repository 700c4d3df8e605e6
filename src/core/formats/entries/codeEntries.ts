import { errorAt } from '../../error';
import { tokensOf } from '../code';
import type { Reading } from '../reading';
import { readCodeLines, type CodeLine } from './codeLines';
import { insideBlockComments } from './commentEntries';
import { dropCutEntries } from './cutEntries';
import { dialectOf, type Dialect } from './dialects';
import type { Entry, List } from './entry';
import { nameOf } from './names';
import type { Member } from './extent';
import { runsIn, type Run } from './runs';
import { inSections } from './sections';

interface Code {
  readonly text: string;
  readonly lines: readonly CodeLine[];
  readonly dialect: Dialect;
}

/**
 * The lists of a text in code; `undefined` if it is no code, or nothing but line comments. With `keepsHeadings`, the
 * tables of TOML and INI stay and their keys are the entries.
 */
export function codeLists(text: string, reading: Reading, keepsHeadings: boolean): List[] | undefined {
  const dialect = dialectOf(reading.language);
  const tokens = dialect && tokensOf(text, reading);
  if (!dialect || !tokens) return undefined;
  if (tokens.every(({ kind }) => kind === 'comment')) return insideBlockComments(text, tokens);
  const lines = readCodeLines(text, tokens, dialect);
  const code = { text, lines, dialect };
  const runs = runsIn({ lines, from: 0, to: lines.length, dialect });
  dropCutEntries(runs, lines, dialect, reading);

  const { heading } = dialect;
  const lists = runs.filter((run) => !isClause(run, code)).map((run) => entriesOf(run, code));
  const tied = lines.find(({ from, to }) => from < 0 || to === Infinity);
  if (tied && runs.every(({ members }) => members.length < 2) && lines.length > 1) {
    const reason = 'What opens or closes here is not all in the text, so no whole entries are left to move.';
    throw errorAt(text, (tied.closers ?? tied.openers)?.at(-1)?.at ?? tied.start, reason);
  }
  return heading ? lists.flatMap((list) => inSections(text, list, heading, keepsHeadings)) : lists;
}

/** Inside a statement of SQL only lists may be reordered, and not the conditions under `WHERE`. */
function isClause({ members }: Run, { lines, dialect }: Code): boolean {
  return (
    dialect.statement !== undefined &&
    members.some(({ head }) => /^(?:and|or|on) /i.test(lines[head]?.code ?? '')) &&
    !members.every(({ head }) => /^(?:and|or) /i.test(lines[head]?.code ?? ''))
  );
}

function entriesOf(run: Run, code: Code): Entry[] {
  const { text, lines, dialect } = code;
  const tails = tailsOf(run, code);
  const hasLeads = run.members.some(
    ({ head, startsAt }) => startsAt !== undefined || (dialect.hasCommas && lines[head]?.code.startsWith(',')),
  );
  return run.members.flatMap((member) => {
    const [top, prelude, head, last] = [
      lines[member.top],
      lines[member.prelude],
      lines[member.head],
      lines[member.last],
    ];
    if (!top || !prelude || !head || !last) return [];
    const comma = hasLeads ? (/^, */.exec(head.code)?.[0].length ?? 0) : 0;
    const keyStart = member.startsAt ?? Math.min(head.codeStart, head.end) + comma;
    const tailEnd = Math.max(last.codeEnd, last.code === '' ? last.end : 0);
    let bodyEnd = member.endsAt ?? tailEnd - (tails.includes(last.last) ? last.last.length : 0);
    while (bodyEnd < tailEnd && bodyEnd > keyStart && text[bodyEnd - 1] === ' ') bodyEnd--;
    const bodyStart = hasLeads ? keyStart : head.start;
    const ending = text.slice(keyStart, bodyEnd) + text.slice(tailEnd, last.end).replace(/^\s+/, ' ').trimEnd();
    return {
      start: top.start,
      end: last.end,
      key: ending,
      name: nameOf(ending, dialect.isStylesheet),
      identity: text.slice(prelude.start, head.start) + text.slice(bodyStart, keyStart) + ending,
      cuts: { head: head.start, bodyStart, bodyEnd: Math.max(bodyStart, bodyEnd), tailEnd },
    };
  });
}

/** The marks that part the entries of a run, and so stay in place. */
function tailsOf({ members, chain }: Run, { lines, dialect }: Code): readonly string[] {
  if (chain !== undefined) return [chain, ';', ','];
  if (!dialect.hasCommas) return [];
  const marks = members.map(({ last }) => lines[last]?.last);
  const opensWith = (mark: RegExp) => (member: Member) => mark.test(lines[member.head]?.code ?? '');
  if (marks.includes(',')) return dialect.hasBareBlocks && marks.slice(0, -1).includes('}') ? [] : [',', ';'];
  const isOneStatement = members.slice(1).every(opensWith(/^(?:[,|&+]|\.\w|and |or )/i)) && !dialect.isStylesheet;
  const lacksLast = dialect.hasOptionalSemicolon && marks.at(-1) !== '}' && !marks.includes('}');
  return (isOneStatement && !marks.slice(0, -1).includes(';')) || lacksLast ? [';'] : [];
}
