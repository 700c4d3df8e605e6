import type { Span } from '../../text/matching';
import { familyOf } from './languages';
import type { Token } from './token';

/** Paths, addresses, globs and the like are keys too, but no names. */
const NAME_LIKE = /^[$@]?[\p{L}\p{M}\p{N}_ .$-]+$/u;
const BARE_IN_YAML = /^[$\p{L}\p{N}_][\p{L}\p{M}\p{N}_ ./$-]*$/u;
const BARE_IN_TOML = /^[\p{L}\p{M}\p{N}_-]+$/u;
const BARE_IN_JSON = /^[\p{L}\p{M}\p{N}_$]+$/u;

interface Key extends Span {
  /** The same for the keys of one object. */
  readonly scope: string;
  readonly write: (spelling: string) => string;
}

/** The keys of JSON, YAML or TOML that are names, without their quotes. */
export function keysIn(text: string, tokens: readonly Token[], language: string | undefined): Key[] {
  const family = familyOf(language);
  const bare = family === 'yaml' ? BARE_IN_YAML : family === 'toml' ? BARE_IN_TOML : BARE_IN_JSON;
  const escaped = (spelling: string) => JSON.stringify(spelling).slice(1, -1);
  const quotedIfNeeded = (spelling: string) => (bare.test(spelling) ? spelling : JSON.stringify(spelling));
  const scopeOf = family === 'yaml' ? scopesByIndent(text) : scopesByHeading(text);

  const keys: Key[] = [];
  const braces: number[] = [];
  for (const token of tokens) {
    const mark = token.kind === 'punctuation' ? text[token.start] : undefined;
    if (mark === '{') braces.push(token.start);
    else if (mark === '}') braces.pop();
    const scope = braces.at(-1) ?? scopeOf(token);
    if (token.role !== 'key' || token.cut) continue;
    const quotes = Number(token.kind === 'string');
    const [start, end] = [token.start + quotes, token.end - quotes];
    if (NAME_LIKE.test(text.slice(start, end)))
      keys.push({ start, end, scope: String(scope), write: quotes ? escaped : quotedIfNeeded });
  }
  return keys;
}

/** Given every token in turn, tells where its mapping starts. */
function scopesByIndent(text: string): (token: Token) => number {
  const open: { column: number; start: number }[] = [];
  let lineStart = 0;
  let read = 0;
  return ({ kind, role, start }) => {
    const lineBreak = text.slice(read, start).lastIndexOf('\n');
    if (lineBreak >= 0) lineStart = read + lineBreak + 1;
    read = start;
    const isDash = kind === 'operator' && text[start] === '-';
    if (!isDash && role !== 'key') return 0;
    const column = text.startsWith('---', start) ? -1 : start - lineStart;
    while ((open.at(-1)?.column ?? -1) > column) open.pop();
    if (!isDash && open.at(-1)?.column !== column) open.push({ column, start });
    return open.at(-1)?.start ?? 0;
  };
}

function scopesByHeading(text: string): (token: Token) => number {
  let heading = -1;
  return ({ start }) => (text[start] === '[' && text[start - 1] === '\n' ? (heading = start) : heading);
}
