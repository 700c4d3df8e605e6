import type { TokenKind } from './token';

/** Something that runs from an opening mark to a closing one. No pattern in a grammar has flags or groups that capture. */
export interface Enclosure {
  readonly kind: TokenKind;
  readonly open: RegExp;
  /** A pattern, or the source of one for the opening mark that was met. */
  readonly close: RegExp | ((opening: string) => string);
  /** What is passed over, even if it holds a closing mark. */
  readonly escape?: RegExp | undefined;
  readonly multiline?: boolean;
  /** What opens it again within itself, and then needs a closing mark of its own. */
  readonly nests?: RegExp | ((opening: string) => string) | undefined;
  readonly interpolations?: readonly Interpolation[];
  /** It is a heredoc: its content starts on the next line. */
  readonly below?: true;
  /** It opens only where a value may stand. Elsewhere its first character is an operator. */
  readonly asValue?: true;
}

/** Code within a string. Its `close` is sticky; with none, what `open` matches is one name. */
export interface Interpolation {
  readonly open: RegExp;
  readonly close?: RegExp;
}
