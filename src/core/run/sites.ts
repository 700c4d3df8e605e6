import { START, type Place } from '../error';
import { readerOf, readingAs, type Reading } from '../formats/reading';
import type { Span } from '../text/matching';

/** Where a piece of text stands in its document. */
export interface Site {
  /** Where it starts. Only reports are given the real place of a piece found by `within` or `eachLine`. */
  readonly origin: Place;
  /** How to read it. The first call may have to lex the text before it, so ask only when it matters. */
  readonly reading: () => Reading;
}

/** Makes the sites of pieces of a text, which is itself read as `whole` says. */
export function sitesIn(text: string, whole: () => Reading): (piece: Span, origin: Place) => Site {
  let read: ((piece: Span) => Reading) | undefined;
  return (piece, origin) => {
    let reading: Reading | undefined;
    return { origin, reading: () => (reading ??= (read ??= readerOf(text, whole()))(piece)) };
  };
}

/** The site of a text with nothing around it. */
export function siteAlone(language: string | undefined, origin = START): Site {
  return { origin, reading: () => readingAs(language) };
}

/** The site of a text whose final line break has been taken off, and so now follows it. */
export function beforeFinalBreak({ origin, reading }: Site): Site {
  return { origin, reading: () => ({ ...reading(), after: `\n${reading().after}` }) };
}
