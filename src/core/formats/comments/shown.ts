import type { Span } from '../../text/matching';
import type { CommentMarks } from '../code';
import type { ProseBlock } from '../prose/blocks';
import { linesIn } from '../prose/lines';
import { commentProse } from './index';
import { looksLikeCode } from './signs';

// Finds comments by their marks alone, for when there is no language to lex by.

const MARKS: CommentMarks = {
  line: ['//', '#', '--', ';', '%', "'", '!', 'REM'],
  block: [
    ['/*', '*/'],
    ['<!--', '-->'],
    ['{-', '-}'],
    ['(*', '*)'],
    ['<#', '#>'],
    ['--[[', ']]'],
  ],
};
const PLAIN_COMMENT =
  /(?<=^|\n)([ \t]*)(\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|(?:\/\/|(?:#'?|--|;{1,4}|%%?)(?=[ \t](?!\p{M})|\n|$))[^\n]*)/gu;
const BLOCK_MARKS = [...MARKS.block, ['"""', '"""'], ["'''", "'''"]];
const LINE_MARK = /(?<=^\s*)(?:'|!|REM\b)|(?<!\S)(?:\/\/|#|--|;|%)/;

/** The prose of a text that plainly is comments, or code with comments. */
export function shownComments(text: string): ProseBlock[] | undefined {
  const comments = Array.from(text.matchAll(PLAIN_COMMENT), ({ 0: found, 1: indentation = '', index }) => ({
    start: index + indentation.length,
    end: index + found.length,
  }));
  if (comments.length === 0) return undefined;
  const others = text
    .replace(PLAIN_COMMENT, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return 3 * others.filter(looksLikeCode).length >= others.length ? commentProse(text, comments, MARKS) : undefined;
}

/** The prose of the comment or docstring that a piece of a text is known to lie in, if its marks can be found. */
export function enclosingComment(text: string, piece: Span, inside: 'comment' | 'string'): ProseBlock[] | undefined {
  const lines = linesIn(text, { start: 0, end: text.length });
  const lineComments = lines.flatMap(({ start, end }) => {
    const mark = text.slice(start, end).trimStart().search(LINE_MARK);
    return mark < 0 ? [] : [{ start: end - text.slice(start, end).trimStart().length + mark, end }];
  });
  const block = blockAround(text, piece);
  const own = lineComments.find(({ start, end }) => start <= piece.start && piece.start <= end);
  const isDocstring =
    block &&
    /(?:^|\n)[ \t]*[ru]?$/i.test(text.slice(0, block.start).slice(-200)) &&
    /["']/.test(text.charAt(block.start));
  if (inside === 'string') return isDocstring ? commentProse(text, [block], MARKS) : undefined;
  const opensItsLine = own && /(?:^|\n)[ \t]*$/.test(text.slice(0, own.start).slice(-200));
  const isInBlock =
    block &&
    !(opensItsLine && (own.start < block.start || text.startsWith('//', own.start) || block.end === text.length));
  if (isInBlock) return commentProse(text, [block], MARKS);
  return own && commentProse(text, lineComments, MARKS, piece);
}

/** From the nearest opening mark that is not closed before the piece, to its closing mark. */
function blockAround(text: string, piece: Span): Span | undefined {
  const blocks = BLOCK_MARKS.flatMap(([open = '', close = '']) => {
    const start = text.lastIndexOf(open, piece.start);
    const closing = start < 0 ? -1 : text.indexOf(close, start + open.length);
    const end = closing < 0 ? text.length : closing + close.length;
    return start >= 0 && end >= piece.end ? [{ start, end }] : [];
  });
  return blocks.sort((a, b) => Number(a.end === text.length) - Number(b.end === text.length) || b.start - a.start)[0];
}
