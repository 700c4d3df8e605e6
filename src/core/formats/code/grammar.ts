import { escapeRegex } from '../../text/regex';
import type { Enclosure, Interpolation } from './enclosure';
import type { Scanner } from './scanner';
import type { Token, TokenKind } from './token';

/** What a language has beyond its comment marks. */
export interface Grammar {
  /** Parted by spaces, as `operators` are. */
  readonly keywords?: string;
  readonly ignoresCase?: true;
  /** The built-in types that are no keywords. Like one, each shows that a name beside it is no part of a phrase. */
  readonly types?: string;
  /** A declaration is `count int`, with nothing between the name and its type. */
  readonly typeFollows?: true;
  /** Beyond those that all languages share. */
  readonly operators?: string;
  readonly name?: RegExp;
  readonly number?: RegExp;
  /** Tried in order, before everything else. */
  readonly enclosures?: readonly Enclosure[];
  /** Whole tokens, tried after comments and before names. */
  readonly patterns?: readonly (readonly [TokenKind, RegExp])[];
  /** What must hold where a line comment starts. */
  readonly commentIf?: RegExp;
  readonly nestedComments?: true;
  readonly regexLiterals?: true;
  readonly jsx?: boolean;
  /** What a token is depends on the brackets around it, however far back they open. */
  readonly needsBrackets?: true;
  /** Reads a language that patterns alone cannot. */
  readonly scan?: (scanner: Scanner) => void;
  /** Settles, in place, what only a token's neighbours tell. */
  readonly refine?: (tokens: Token[], text: string) => void;
}

/** Most of Unicode beyond ASCII, less its spaces, punctuation and symbols: a class to use without the `u` flag. */
export const LETTER = String.raw`A-Za-z_\u00aa\u00b5\u00ba\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u200c\u200d\u2070-\u218f\u2c00-\u2dff\u3005-\u3007\u3040-\ufefe\uff21-\uffdc`;

export const BACKSLASH = /\\\r?[^]/;
export const DOLLAR_BRACES: Interpolation = { open: /\$\{/, close: /\}/y };

/** A name's pattern, with the source of what may stand before it, within it (in a class) and after it. */
export function nameWith({ before = '', within = '', after = '' }): RegExp {
  return new RegExp(`${before}[${LETTER}][${LETTER}\\d${within}]*${after}`);
}

/** A string on one line between two of `quote`, with backslash escapes, unless `more` says otherwise. */
export function quoted(quote: string, more: Partial<Enclosure> = {}): Enclosure {
  const mark = new RegExp(escapeRegex(quote));
  return { kind: 'string', open: mark, close: mark, escape: BACKSLASH, multiline: quote.length > 1, ...more };
}

/** A string that may have several lines, and has no escapes. */
export function raw(open: RegExp, close: Enclosure['close'], more: Partial<Enclosure> = {}): Enclosure {
  return { kind: 'string', open, close, multiline: true, ...more };
}

/** The lines up to one that starts with the last word of what `open` matches. */
export function heredoc(open: RegExp, more: Partial<Enclosure> = {}): Enclosure {
  const close = (opening: string) => String.raw`^[ \t]*${/(\w+)\W*$/.exec(opening)?.[1] ?? ''}(?=[;,)]|[ \t]*$)`;
  return raw(open, close, { below: true, ...more });
}
