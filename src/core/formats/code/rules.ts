import moo, { type Lexer, type Rule } from 'moo';
import { escapeRegex } from '../../text/regex';
import type { CommentMarks } from './commentMarks';
import type { Enclosure } from './enclosure';
import { LETTER, raw, type Grammar } from './grammar';
import type { TokenKind } from './token';

const OPERATORS =
  '= + - * / % < > ! ~ & | ^ ? : @ # \\ == != <= >= && || ++ -- += -= *= /= %= &= |= ^= << >> <<= >>= => -> :: := ...';
const NUMBER =
  /0[xXbBoO]\w*|(?:\d[\d_]*(?:\.(?:(?![.A-Za-z_$])|(?=[eE][+-]?\d|[fF]\b))[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?\w*/;

/** A grammar made ready to run. */
export interface Rules {
  readonly grammar: Grammar;
  /** Its `index` is where it reads next. It keeps no other state, so it can be moved past an enclosure. */
  readonly lexer: Lexer & { index?: number };
  /** What each type of the lexer's tokens is, or opens. Spaces have no entry. */
  readonly meanings: ReadonlyMap<string | undefined, TokenKind | Enclosure>;
  readonly isKeyword: (word: string) => boolean;
  readonly isType: (word: string) => boolean;
}

export function compileRules(grammar: Grammar, marks: CommentMarks): Rules {
  const enclosures = [...(grammar.enclosures ?? []), ...commentsOf(grammar, marks)];
  const operators = `${OPERATORS} ${grammar.operators ?? ''}`.trim().split(' ');
  const ordered: (readonly [TokenKind | Enclosure, Rule['match']])[] = [
    ...enclosures.map((enclosure) => [enclosure, enclosure.open] as const),
    ...(grammar.patterns ?? []),
    ['name', grammar.name ?? new RegExp(`[${LETTER}$][${LETTER}\\d$]*`)],
    ['number', grammar.number ?? NUMBER],
    ['operator', operators],
    ['punctuation', /[()[\]{},;.]/],
    ['text', /\S/],
  ];
  const lexer = moo.compile({
    space: /[^\S\n]+/,
    lineBreak: { match: /\n/, lineBreaks: true },
    ...Object.fromEntries(ordered.map(([, match], index) => [`rule${index}`, { match }])),
  });
  const isAmong = (list: string | undefined) => {
    const words = new Set(list?.split(/\s+/));
    return (word: string) => words.has(grammar.ignoresCase ? word.toLowerCase() : word);
  };
  return {
    grammar,
    lexer,
    meanings: new Map(ordered.map(([meaning], index) => [`rule${index}`, meaning])),
    isKeyword: isAmong(grammar.keywords),
    isType: isAmong(grammar.types),
  };
}

function commentsOf({ commentIf, nestedComments }: Grammar, { line, block }: CommentMarks): Enclosure[] {
  const blocks = block.map(([open, close]) =>
    raw(patternOf(open), patternOf(close), { kind: 'comment', nests: nestedComments && patternOf(open) }),
  );
  if (line.length === 0) return blocks;
  const open = new RegExp(`${commentIf?.source ?? ''}(?:${line.map((mark) => patternOf(mark).source).join('|')})`);
  return [...blocks, { kind: 'comment', open, close: /$/ }];
}

/** A mark such as `=begin` counts only at the start of a line, and one such as `REM` only as a word. */
function patternOf(mark: string): RegExp {
  const before = /^=\w/.test(mark) ? '^' : /^\w/.test(mark) ? '\\b' : '';
  return new RegExp(before + escapeRegex(mark) + (/\w$/.test(mark) ? '\\b' : ''));
}
