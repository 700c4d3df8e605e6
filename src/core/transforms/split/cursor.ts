import type { Matcher, Span } from '../../text/matching';

/** Gives the first match that starts at or after an offset. Offsets must not go back; the text is then read once. */
export type Cursor = (from: number) => Span | undefined;

export function cursorOver(text: string, matcher: Matcher): Cursor {
  let base = 0;
  let matches = matcher(text)[Symbol.iterator]();
  const advance = (): Span | undefined => {
    const next = matches.next();
    return next.done ? undefined : { start: base + next.value.start, end: base + next.value.end };
  };
  let current = advance();
  return (from) => {
    while (current && current.start < from) {
      // A match that is passed over can hide one that overlaps it.
      if (current.end > from) matches = matcher(text.slice((base = from)))[Symbol.iterator]();
      current = advance();
    }
    return current;
  };
}

/** One cursor for several: it gives whichever match comes first. */
export function earliestOf(cursors: readonly Cursor[]): Cursor {
  return (from) => {
    let best: Span | undefined;
    for (const cursor of cursors) {
      const next = cursor(from);
      if (next && (!best || comesFirst(next, best))) best = next;
    }
    return best;
  };
}

/** Of two matches the earlier comes first and, if they start together, the longer. */
export function comesFirst(a: Span, b: Span): boolean {
  return a.start === b.start ? a.end > b.end : a.start < b.start;
}
