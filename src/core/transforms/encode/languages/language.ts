/** How a language writes text. `unescape` gives back whatever `escape` was given. */
export interface Language {
  readonly escape: (text: string) => string;
  readonly unescape: (text: string) => string;
}
