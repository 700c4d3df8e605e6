import { checkNesting } from '../../limits';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { createMatcher, type Span } from '../../text/matching';
import { trim } from '../../text/whitespace';
import { quote } from '../../text/wording';
import { comesFirst, cursorOver, type Cursor } from './cursor';

const OPENING_BRACKETS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{', '>': '<' };

export const between = defineTransform({
  id: 'between',
  title: 'Extract Between Markers',
  summary: 'Keeps the text between a start marker and the next end marker.',
  details:
    'The end is sought across lines, and an empty marker is the edge of the text. With `nested`, inner pairs of the ' +
    'markers are skipped or, for markers such as `sum(` and `)`, inner pairs of their brackets.',
  keywords: [
    'between strings',
    'between delimiters',
    'inside brackets',
    'extract inside quotes',
    'between tags',
    'inside parentheses',
    'between two words',
    'start and end marker',
  ],
  options: {
    start: { type: 'text', required: true, description: 'The start marker; empty for the start of the text.' },
    end: { type: 'text', required: true, description: 'The end marker; empty for the end of the text.' },
    wholeWord: { type: 'boolean', icon: 'whole-word', description: 'Match the markers as whole words only.' },
    all: { type: 'boolean', description: 'Keep every such stretch, one a line, not just the first.' },
    includeMarkers: { type: 'boolean', description: 'Keep the markers too.' },
    nested: { type: 'boolean', description: 'Skip pairs that open and close inside.' },
    trim: { type: 'boolean', description: 'Remove the whitespace around what is kept.' },
  },
  examples: [
    {
      input: 'Ann <ann@a.org>, Bo <bo@b.org>',
      options: { start: '<', end: '>', all: true },
      output: 'ann@a.org\nbo@b.org',
    },
  ],
  prepare({ start, end, wholeWord, all, includeMarkers, nested, trim: trims }, { note }) {
    const cursorFor = (find: string) => {
      const matcher = createMatcher({ find, wholeWord });
      return (text: string) => cursorOver(text, matcher);
    };
    const [starts, ends] = [cursorFor(start), cursorFor(end)];
    const bracket = OPENING_BRACKETS[end.charAt(0)];
    const nestsBrackets = bracket !== undefined && start.includes(bracket);
    const [openers, closers] = nestsBrackets ? [cursorFor(bracket), cursorFor(end.charAt(0))] : [starts, ends];

    function* stretchesOf(text: string) {
      const [nextStart, nextEnd] = [starts(text), ends(text)];
      const nextOuterEnd = nested && start !== end ? skippingPairs(nextEnd, openers(text), closers(text)) : nextEnd;
      for (let from = 0; ;) {
        const opening = start === '' ? { start: 0, end: 0 } : nextStart(from);
        if (!opening) {
          if (from === 0) note(`No match for ${quote(start)}.`);
          return;
        }
        const closing = end === '' ? { start: text.length, end: text.length } : nextOuterEnd(opening.end);
        if (!closing) {
          note(start === '' ? `No match for ${quote(end)}.` : `A ${quote(start)} has no ${quote(end)} to end it.`);
          return;
        }
        const stretch = includeMarkers
          ? text.slice(opening.start, closing.end)
          : text.slice(opening.end, closing.start);
        yield trims ? trim(stretch) : stretch;
        if (!all || start === '') return;
        from = closing.end;
      }
    }

    return (text) => {
      const result = new TextBuilder();
      let found = 0;
      for (const stretch of stretchesOf(text)) result.add(found++ > 0 ? '\n' : '').add(stretch);
      return found > 0 ? result.toString() : text;
    };
  },
});

/** A cursor that gives the first end marker outside every pair that opens on the way to it. */
function skippingPairs(nextEnd: Cursor, nextOpener: Cursor, nextCloser: Cursor): Cursor {
  return (from): Span | undefined => {
    for (let depth = 0; ;) {
      const opener = nextOpener(from);
      const closer = depth === 0 ? nextEnd(from) : nextCloser(from);
      if (!closer) return undefined;
      if (opener && comesFirst(opener, closer)) {
        checkNesting(++depth + 1);
        from = opener.end;
      } else if (depth-- === 0) {
        return closer;
      } else {
        from = closer.end;
      }
    }
  };
}
