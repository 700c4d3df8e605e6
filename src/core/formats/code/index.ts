import { familyOf, rulesOf } from './languages';
import { lex, type Lexed } from './lexer';
import type { Token } from './token';

export { commentMarksOf, type CommentMarks } from './commentMarks';
export { languageOfFence } from './fenceLanguage';
export type { Token, TokenKind } from './token';

const TAG_LANGUAGES = /^(?:html|xml|xsl|svg|vue|vue-html|svelte|astro|handlebars|razor|jinja|twig|django-html)$/;

/** What the lexer needs of a `Reading`. */
export interface Surroundings {
  readonly language: string | undefined;
  readonly before: string;
  readonly after: string;
}

/** Source code, a stylesheet or data. Markdown, HTML, XML and LaTeX are not, though they have comments. */
export function isCode(language: string | undefined): boolean {
  const family = familyOf(language);
  return family !== undefined && family !== 'prose' && family !== 'proseWithCommentLines';
}

/** JSON, YAML or TOML, in which the tokens with the role `key` are the names. */
export function isData(language: string | undefined): boolean {
  const family = familyOf(language);
  return family === 'json' || family === 'yaml' || family === 'toml';
}

/** HTML, XML, or a template for them. */
export function hasTags(language: string | undefined): boolean {
  return TAG_LANGUAGES.test(language ?? '');
}

/** A whole document's tokens, and the places from which it can be read again. */
export function lexed(text: string, language: string | undefined): Lexed | undefined {
  const rules = rulesOf(language);
  return rules && lex(text, rules);
}

/**
 * The tokens of a text, in order and without the white space; `undefined` if its language is not known. Broken code has
 * tokens too. A language that has comments but is not code has only `comment` and `text`.
 */
export function tokensOf(text: string, { language, before, after }: Surroundings): readonly Token[] | undefined {
  const tokens = lexed(before + text + after, language)?.tokens;
  if (!tokens) return undefined;
  if (before === '' && (tokens.at(-1)?.end ?? 0) <= text.length) return tokens;
  const own: Token[] = [];
  for (const token of tokens) {
    const [start, end] = [token.start - before.length, token.end - before.length];
    if (start >= 0 && end <= text.length) own.push({ ...token, start, end });
    else if (end > 0 && start < text.length)
      own.push({ ...token, start: Math.max(0, start), end: Math.min(text.length, end), cut: true });
  }
  return own;
}
