// Entries that share a line with a bracket of their list.

import { extentOf, type Member, type Stretch } from './extent';

/** The first entry of a list, where it follows the bracket: `call(first,`. */
export function hangingOpener(stretch: Stretch, index: number): Member[] {
  const { lines, to, dialect } = stretch;
  const line = lines[index];
  if (!line || line.closers) return [];
  // Brackets that close on one line hold just one thing, so the list is in the innermost of them.
  const openers = line.openers ?? [];
  const level = openers.findIndex((opener, at) => opener.line !== openers[at + 1]?.line);
  const words = dialect.opensList?.exec(line.code)?.[0].length ?? line.code.length;
  const after = (openers[level]?.at ?? line.codeStart + words - 1) + 1 - line.codeStart;
  const code = line.code.slice(after).trimStart();
  if (code === '') return [];

  const startsAt = line.codeEnd - code.length;
  const head = { ...line, code, indent: startsAt - line.start, to: openers[level + 1]?.line ?? index };
  const inside = { ...stretch, from: index, to: Math.min(to, openers[level]?.line ?? to) };
  const { last, isTied } = extentOf(inside, index, head);
  const isListed = lines[last]?.last === ',' || lines[last + 1]?.code.startsWith(',') === true;
  return isListed && !isTied ? [{ top: index, prelude: index, head: index, last, startsAt }] : [];
}

/** The last entry of a list, where the bracket follows it: `last)`. */
export function hangingCloser({ lines }: Stretch, previous: Member, member: Member): Member[] {
  const line = lines[member.last];
  const closer = line?.closers?.find((tie) => tie.line < member.head);
  if (!line || !closer || line.openers) return [];
  const body = line.code
    .slice(0, closer.at - line.codeStart)
    .trimEnd()
    .replace(/,$/, '');
  const isListed = lines[previous.last]?.last === ',' || lines[member.head]?.code.startsWith(',') === true;
  return body !== '' && isListed ? [{ ...member, endsAt: line.codeStart + body.length }] : [];
}
