import type { Span } from '../../text/matching';
import { commentMarksOf, tokensOf, type CommentMarks, type Token } from '../code';
import type { ProseBlock } from '../prose/blocks';
import { indentedProse } from '../prose/readers/indented';
import { COMMENT } from './body';
import { commentLines } from './margins';

/** The prose of a source file's comments and docstrings. `wanted` spares the work on those far from it. */
export function commentsIn(
  text: string,
  language: string,
  wanted: Span = { start: 0, end: text.length },
): ProseBlock[] {
  const marks = commentMarksOf(language);
  const tokens = tokensOf(text, { language, before: '', after: '' }) ?? [];
  const comments = tokens.filter(
    (token) => token.kind === 'comment' || token.role === 'docstring' || isDocAttribute(text, token),
  );
  return marks ? commentProse(text, comments, marks, wanted) : [];
}

/** Elixir's documentation is a string after `@doc`. One with an interpolation holds code. */
function isDocAttribute(text: string, { kind, part, start }: Token): boolean {
  if (kind !== 'string' || part !== undefined || !text.startsWith('"""\n', start)) return false;
  return /@(?:module|type)?doc $/.test(text.slice(Math.max(0, start - '@moduledoc '.length), start));
}

export function commentProse(text: string, comments: Iterable<Span>, marks: CommentMarks, wanted?: Span): ProseBlock[] {
  const blocks: ProseBlock[][] = [];
  for (const lines of commentLines(text, comments, marks)) {
    const isFar = wanted && ((lines.at(-1)?.end ?? 0) < wanted.start || (lines[0]?.start ?? 0) > wanted.end);
    if (!isFar) blocks.push(indentedProse(text, lines, COMMENT));
  }
  return blocks.flat();
}
