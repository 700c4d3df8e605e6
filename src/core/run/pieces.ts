import { advance, relocate, START } from '../error';
import { TextBuilder } from '../text/builder';
import { withoutFinalBreak, toLf } from '../text/lineEndings';
import { createMatcher, type Span } from '../text/matching';
import { sitesIn } from './sites';
import type { Rewrite } from './transform';

/** Finds the pieces of a text that a step runs on. It is given LF line ends and no final line break. */
export type PieceFinder = (text: string) => Iterable<Span>;

export function* nonEmptyLines(text: string): Iterable<Span> {
  for (let start = 0; start < text.length;) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (end > start) yield { start, end };
    start = end + 1;
  }
}

/** Each match of a regex, or its first group where it has one. */
export function matchesOf(regex: string, onNoMatch: () => void): PieceFinder {
  const matcher = createMatcher({ find: regex, regex: true, groupSpans: true });
  return function* (text) {
    let end = -1;
    for (const match of matcher(text)) {
      const piece = match.groups.length > 0 ? match.groupSpans?.[0] : match;
      // A group inside a lookaround can reach back into the piece before it.
      if (!piece || piece.start < end) continue;
      end = piece.end;
      yield piece;
    }
    if (end < 0) onNoMatch();
  };
}

/** Rewrites each piece where it stands, and keeps the text between them. */
export function rewritePieces(find: PieceFinder, rewrite: Rewrite): Rewrite {
  return (text, site) => {
    const result = new TextBuilder();
    const siteOf = sitesIn(text, site);
    let copied = 0;
    for (const piece of realSpans(text, find)) {
      const { start, end } = piece;
      result.add(text.slice(copied, start));
      try {
        result.add(rewrite(text.slice(start, end), siteOf(piece, START)));
      } catch (error) {
        throw relocate(error, advance(START, text.slice(0, start)));
      }
      copied = end;
    }
    return result.add(text.slice(copied)).toString();
  };
}

/** Makes a report on each piece, with a blank line between them. */
export function reportPieces(find: PieceFinder, report: Rewrite): Rewrite {
  return (text, site) => {
    let { origin } = site;
    const result = new TextBuilder();
    const siteOf = sitesIn(text, site);
    let read = 0;
    for (const { start, end } of realSpans(text, find)) {
      origin = advance(origin, text.slice(read, start));
      read = start;
      const told = report(text.slice(start, end), siteOf({ start, end }, origin));
      result.add(result.length > 0 && told !== '' ? '\n\n' : '').add(told);
    }
    return result.toString();
  };
}

/** Looks for pieces in the text's LF form, and gives their offsets in the text as it is. */
function* realSpans(text: string, find: PieceFinder): Iterable<Span> {
  let dropped = 0;
  let nextCrlf = text.indexOf('\r\n');
  const toReal = (offset: number) => {
    for (; nextCrlf >= 0 && nextCrlf < offset + dropped; dropped++) nextCrlf = text.indexOf('\r\n', nextCrlf + 2);
    return offset + dropped;
  };
  for (const { start, end } of find(withoutFinalBreak(toLf(text)))) yield { start: toReal(start), end: toReal(end) };
}
