import type { Span } from '../../text/matching';
import { indentationOf } from '../../text/whitespace';
import { columnAfter } from '../../text/width';
import type { CommentMarks } from '../code';
import { blanked, linesIn, marginBefore, trimmed } from '../prose/lines';
import { leastIndented, levelled, lineOf, TAB_SIZE, type Line } from '../prose/indentation';
import { isDirective } from './signs';

/** What makes a line comment's mark longer: the same sign again, or a doc comment's, as in `//!`, `#:` and `-- |`. */
const LONGER_MARK = /^([^\w\s])\1*(?:[!'|:](?=\s|$)|(?<=\/)!?<?|(?<=-) [|^](?= ))?/;
const DOCSTRING_QUOTES = /^[ru]?("""|''')/i;
const LONE_STAR = /^(\s*)\*(?: |$)/;
const STARS = /^[ \t]*\*{1,2}(?!\*)/;

type Brackets = readonly [opener: string, closer: string];

/** The lines of each comment without its marks. Line comments that stand one under another make one comment. */
export function* commentLines(text: string, comments: Iterable<Span>, marks: CommentMarks): Iterable<Line[]> {
  let run: { lines: Line[]; mark: string; column: number; end: number; isTrailing: boolean } | undefined;
  for (const comment of comments) {
    const source = text.slice(comment.start, comment.end);
    const lead = marginBefore(text, comment.start);
    const brackets = bracketsOf(source, marks);
    const mark = brackets ? undefined : lineMarkOf(source, marks);
    const column = columnAfter(lead, 0, TAB_SIZE);
    const followsCode = lead.trim() !== '';
    const isUnder = run?.column === column && run.end + 1 + lead.length === comment.start;
    // Haddock's `-- |` opens a comment whose other lines have `--`.
    const later = mark?.replace(/ [|^]$/, '');
    if (run && !(isUnder && run.mark === mark && !followsCode)) {
      yield levelled(run.lines);
      run = undefined;
    }
    if (brackets) yield blockLines(text, comment, brackets, lead);
    if (!mark || !later || source.includes('\n') || source.startsWith('#!/')) continue;
    run ??= { lines: [], mark: later, column, end: 0, isTrailing: followsCode };
    run.lines.push(
      lineOf(text, { start: comment.start + mark.length, end: comment.end }, run.isTrailing ? undefined : lead + later),
    );
    run.end = comment.end;
  }
  if (run) yield levelled(run.lines);
}

function lineMarkOf(source: string, { line }: CommentMarks): string | undefined {
  const mark = line.find((known) => source.startsWith(known));
  const longer = LONGER_MARK.exec(source)?.[0] ?? '';
  return mark && (longer.length > mark.length ? longer : mark);
}

/** A block comment's marks as they are written. Perl's documentation has a markup of its own, and is left out. */
function bracketsOf(source: string, { line, block }: CommentMarks): Brackets | undefined {
  // Three apostrophes open a line of documentation in Visual Basic.
  const [quotes, closingQuotes] = (line.includes("'''") ? null : DOCSTRING_QUOTES.exec(source)) ?? [];
  const [open, close = ''] = quotes
    ? [quotes, closingQuotes]
    : (block.find(([known]) => source.startsWith(known)) ?? []);
  if (open === undefined || /^(?:=(?!begin\n)|\{-#|\{\$)/.test(source)) return undefined;
  const closer = source.slice(open.length).endsWith(close) ? close : '';
  if (!open.endsWith('*')) return [open, closer];
  const inner = source.slice(open.length, source.length - closer.length);
  const lastLine = inner.slice(inner.lastIndexOf('\n') + 1);
  const closingStars = lastLine.length < inner.length ? (/^[ \t]*(\*+)$/.exec(lastLine)?.[1] ?? '') : '';
  return [open + (/^\**!?<?/.exec(inner)?.[0] ?? ''), closingStars + closer];
}

function blockLines(text: string, { start, end }: Span, [opener, closer]: Brackets, lead: string): Line[] {
  const [first = { start, end }, ...rest] = linesIn(text, { start: start + opener.length, end: end - closer.length });
  const opening = trimmed(text, first);
  if (isDirective(text.slice(opening.start, opening.end))) return [];

  const sourceOf = (line: Span) => text.slice(line.start, line.end);
  const written = rest.filter((line) => sourceOf(line).trim() !== '');
  const mayHaveStars = opener.includes('*');
  const hasStars = mayHaveStars && written.every((line) => STARS.test(sourceOf(line)));
  // Where only some lines have a star, there is no telling a margin from a bullet, unless it stands well to the right.
  const mayBeMargin = (line: Span) => (LONE_STAR.exec(sourceOf(line))?.[1]?.length ?? Infinity) <= lead.length + 2;
  const isMixed = mayHaveStars && !hasStars && written.some(mayBeMargin);
  const isDocstring = /["']$/.test(opener);
  const opensBesideCode = lead.trim() !== '' && opening.start < opening.end;
  const endsWithWords = rest.length === 0 || written.at(-1) === rest.at(-1);
  const isBesideCode = opensBesideCode || (endsWithWords && !/^[ \t]*(?:\n|$)/.test(text.slice(end, end + 200)));
  const isBoxed = rest.length === 0 && /\s\s$/.test(text.slice(first.end - 2, first.end));
  const lines = rest.map((line) => {
    const stars = hasStars || isMixed ? (STARS.exec(sourceOf(line))?.[0] ?? '') : '';
    return lineOf(text, { start: line.start + stars.length, end: line.end }, stars);
  });

  const least = leastIndented(lines);
  const ownMargin = opener.startsWith('/*') ? `${lead} * ` : lead + blanked(text.slice(start, opening.start));
  // A docstring's first line is level with its quotes, however far the rest is indented.
  const level = isDocstring ? columnAfter(indentationOf(lead), 0, TAB_SIZE) : (least?.indent ?? 0);
  const margin = isDocstring ? lead : (least?.margin ?? ownMargin);
  const all = levelled([{ ...opening, margin, indent: Math.min(level, least?.indent ?? level) }, ...lines]);
  return isBesideCode || isMixed || isBoxed ? all.map((line) => ({ ...line, margin: undefined })) : all;
}
