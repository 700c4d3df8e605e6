// What a selection has only a part of, though no bracket shows it, must stay where it is.

import type { Reading } from '../reading';
import type { CodeLine } from './codeLines';
import type { Dialect } from './dialects';
import type { Member } from './extent';
import type { Run } from './runs';

const NEXT_CODE = /^[^\n]*\n(?:[ \t]*(?:#.*)?\n)*([ \t]*)(\S.?)/;

export function dropCutEntries(runs: readonly Run[], lines: readonly CodeLine[], dialect: Dialect, reading: Reading) {
  if (dialect.nests === 'never') return;
  runs.forEach(({ members }, index) => {
    const isMidStatement =
      index > 0 ? lines[(members[0]?.top ?? 0) - 1]?.last === ')' : /[\w)>=]$/.test(reading.before.trimEnd());
    if (isMidStatement) members.splice(0, countEndings(members, lines));
  });
  const members = runs.at(-1)?.members ?? [];
  if (goesOnBelow(members, lines, dialect, reading.after)) members.pop();
  // Selectors await their rule.
  if (dialect.isStylesheet && members.some(({ last }) => lines[last]?.last === '}'))
    members.splice(members.findLastIndex(({ last }) => lines[last]?.last !== ',') + 1);
}

/** How many of the first entries are the end of one above them: its body, or deeper lines down to its semicolon. */
function countEndings(members: readonly Member[], lines: readonly CodeLine[]): number {
  const indentAt = (index: number) => lines[members[index]?.head ?? -1]?.indent ?? Infinity;
  if (members.length > 1 && lines[members[0]?.head ?? -1]?.code === '{') return 1;
  const end = members.findIndex(({ last }) => lines[last]?.last === ';');
  return end >= 0 && indentAt(end + 1) < indentAt(end) ? end + 1 : 0;
}

/** Whether the last entry's block, or what it decorates, is below the text. */
function goesOnBelow(members: readonly Member[], lines: readonly CodeLine[], dialect: Dialect, after: string): boolean {
  const [head, last] = [lines[members.at(-1)?.head ?? -1], lines[members.at(-1)?.last ?? -1]];
  const [, indent, next = ''] = NEXT_CODE.exec(after) ?? [];
  if (!head || !last || indent === undefined) return false;
  if (last.last === ',' || (last.last === ';' && head.last !== ':') || next.startsWith(',')) return false;
  const isPrelude = (code = '') => dialect.prelude?.test(code) === true;
  if (isPrelude(head.code) && !isPrelude(lines[members[0]?.head ?? -1]?.code)) return true;
  const isItem = dialect.hasDashes === true && head.last === ':' && next === '- ' && !head.code.startsWith('- ');
  return (
    (next === '{' && last.last !== '}') || indent.length > head.indent || (isItem && indent.length === head.indent)
  );
}
