import type { CommentMarks } from '../code';
import { blocksWithin, type ProseBlock } from '../prose/blocks';
import { commentProse } from './index';
import { looksLikeCode } from './signs';

// Finds comments by their marks alone, for when there is no language to lex by.

const MARKS: CommentMarks = {
  line: ['//', '#', '--', ';', '%', "'", '!', 'REM', '::'],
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
  /(?<=^|\n)([ \t]*)(\/\*[^]*?(?:\*\/|$)|"""[^]*?"""|(?:\/\/|(?:#'?|--|;{1,4}|%%?|'|REM(?=.{0,80}[a-z])|::)(?=[ \t](?!\p{M})|\n|$))[^\n]*)/gu;
/** The search is slow, and a long text that opens with no comment does not plainly show any. */
const FIRST_COMMENT_WITHIN = 50_000;
const LONGEST_LEAD = 300;
const ANY_OPENER = /(?<=^\s*)(?:\/[/*]|[#;%'!]|--|<!--|\{-|\(\*|<#|REM\b)|(?<=^\s*[^\s*].*\s)(?:\/[/*]|#|--)/;

/** The prose of a text that plainly is comments, or code with comments. */
export function shownComments(text: string): ProseBlock[] | undefined {
  if (text.slice(0, FIRST_COMMENT_WITHIN).search(PLAIN_COMMENT) < 0) return undefined;
  const comments = Array.from(text.matchAll(PLAIN_COMMENT), ({ 0: found, 1: indentation = '', index }) => ({
    start: index + indentation.length,
    end: index + found.length,
  }));
  const others = text
    .replace(PLAIN_COMMENT, '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
  return 3 * others.filter(looksLikeCode).length >= others.length ? commentProse(text, comments, MARKS) : undefined;
}

/** The prose of a stretch of one comment or docstring. It starts where a line does, and `start` is inside the comment. */
export function partOfComment(text: string, start: number, inside: 'comment' | 'string'): ProseBlock[] {
  const opener = text.slice(0, Math.min(start, LONGEST_LEAD)).search(inside === 'comment' ? ANY_OPENER : /"""|'''/);
  if (opener >= 0) return commentProse(text, [{ start: opener, end: text.length }], MARKS);
  // Its opening mark is out of sight, so one stands in for it.
  const lead = /^[^\s*].*\n\s*\*/.test(text) ? '/* ' : '/*\n';
  const whole = { start: 0, end: lead.length + text.length };
  return blocksWithin(commentProse(lead + text, [whole], MARKS), { ...whole, start: lead.length });
}
