import type { Span } from '../../text/matching';

/**
 * `punctuation` is one bracket, comma, semicolon or dot. `text` is unquoted writing that is no code: what stands
 * between JSX tags or outside `<?php ?>`, a plain YAML value, a shell command's word.
 */
export type TokenKind =
  'name' | 'keyword' | 'number' | 'operator' | 'punctuation' | 'string' | 'regex' | 'comment' | 'text';

/** Strings and comments include their prefixes, quotes and marks, and may hold line breaks. */
export interface Token extends Span {
  readonly kind: TokenKind;
  /** Set on each part of a string with interpolations. A part includes their `${` and `}`; code lies between parts. */
  readonly part?: 'first' | 'middle' | 'last';
  /**
   * `key`: one in JSON, YAML or TOML, or a CSS property. `attribute`: the value of one in JSX. `block`: lines that open
   * with no quote, as a heredoc's and a YAML block scalar's do.
   */
  readonly role?: 'key' | 'docstring' | 'attribute' | 'block';
  /** Its closing mark is missing. It then ends with its line or, if it may have several, with the text. */
  readonly unclosed?: true;
  /** It goes on beyond the piece of the document that was asked about. */
  readonly cut?: true;
}
