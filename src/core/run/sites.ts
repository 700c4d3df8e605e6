import type { Place } from '../error';
import { readerOf, type Reading } from '../formats/reading';
import type { Span } from '../text/matching';

/** Where a piece of text stands in its document. */
export interface Site {
  /** Where it starts. Only reports are given the real place of a piece found by `within` or `eachLine`. */
  readonly origin: Place;
  /** How to read it. The first call may have to lex the text before it, so ask only when it matters. */
  readonly reading: () => Reading;
  /** What stands before it on its line. */
  readonly lineBefore: () => string;
}

/** Makes the sites of pieces of a text, which itself stands at `whole`. */
export function sitesIn(text: string, whole: Omit<Site, 'origin'>): (piece: Span, origin: Place) => Site {
  let read: ((piece: Span) => Reading) | undefined;
  // Pieces are asked about in order, so the search for a line's start goes on from the last one.
  let searched = 0;
  let lineStart = 0;
  const lineStartAt = (offset: number) => {
    if (offset < searched) searched = lineStart = 0;
    const lineBreak = text.slice(searched, offset).lastIndexOf('\n');
    if (lineBreak >= 0) lineStart = searched + lineBreak + 1;
    searched = offset;
    return lineStart;
  };
  return (piece, origin) => {
    let reading: Reading | undefined;
    return {
      origin,
      reading: () => (reading ??= (read ??= readerOf(text, whole.reading()))(piece)),
      lineBefore() {
        const line = text.slice(lineStartAt(piece.start), piece.start);
        return line.length < piece.start ? line : whole.lineBefore() + line;
      },
    };
  };
}

/** The site of a text whose final line break has been taken off, and so now follows it. */
export function beforeFinalBreak(site: Site): Site {
  return { ...site, reading: () => ({ ...site.reading(), after: `\n${site.reading().after}` }) };
}

export function lastLineOf(text: string): string {
  return text.slice(text.lastIndexOf('\n') + 1);
}
