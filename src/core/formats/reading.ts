import { toLf } from '../text/lineEndings';
import type { Span } from '../text/matching';

/** The language that turns all knowledge of the document off. */
export const LITERAL = 'plaintext';

/** How much of a document the editor gives on each side of a run's text. A side of this length has been cut. */
export const REACH = { before: 200_000, after: 20_000 };

/** How to read one piece of a document, given where it stands. */
export interface Reading {
  /**
   * The VS Code language id of the piece itself: a Markdown fence's own inside one, and `LITERAL` inside one string or
   * comment. `undefined` if it is not known, and then what the text plainly shows counts.
   */
  readonly language: string | undefined;
  /** Set when the piece lies wholly inside one of these. */
  readonly inside?: 'string' | 'comment';
  /** Enough of the text on each side, with LF line ends, that the three read together as the document does. */
  readonly before: string;
  readonly after: string;
}

/** A piece that stands alone. */
export function readingAs(language: string | undefined): Reading {
  return { language, before: '', after: '' };
}

/** Tells how to read the pieces of a text. It does no work until it is asked, and none twice. */
export function readerOf(text: string, { language, before, after }: Reading): (piece: Span) => Reading {
  if (language === LITERAL) return () => readingAs(language);
  return ({ start, end }) => ({
    language,
    before: toLf(before + text.slice(0, start)),
    after: toLf(text.slice(end) + after),
  });
}
