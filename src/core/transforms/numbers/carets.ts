import { proseNotation, readNumbers, type Notation } from '../../formats/numbers';
import { numberStretches } from '../../formats/numbers/stretches';
import { findCountables } from '../../formats/numbers/values';
import { readingAs } from '../../formats/reading';
import type { Caret } from '../../text/carets';
import type { Span } from '../../text/matching';

type NumberFinder = (text: string, notation: Notation, offset: number) => Iterable<Span>;

const DATE_LENGTH = 'yyyy-MM-dd'.length;

/** A caret that acts on what `find` finds in its line. */
export function caretOn(noun: string, find: (line: string) => Iterable<Span>): Caret {
  return { noun, spanAt: (line, offset) => spanAt(find(line), offset) };
}

/**
 * A caret that reads numbers as a run does. Where it is told the language, a comma in code or between a table's fields
 * ends a number; otherwise it goes by what the line shows.
 */
export function numberCaret(find: NumberFinder): Caret {
  return {
    noun: 'number',
    spanAt(line: string, offset: number, language?: string) {
      const whole = { start: 0, end: line.length, notation: proseNotation() };
      const { start, end, notation } = spanAt(numberStretches(line, readingAs(language), undefined), offset) ?? whole;
      const span = spanAt(find(line.slice(start, end), notation, offset - start), offset - start);
      return span && { start: start + span.start, end: start + span.end };
    },
  };
}

/** What to count on from at a caret: a date without its time, a time up to the caret's field, or one part of an address. */
export function countableAt(text: string, notation: Notation, offset: number): Iterable<Span> {
  const found = spanAt(findCountables(text, notation), offset);
  if (!found || !('noun' in found)) return found ? [found] : [];
  const { noun, start } = found;
  if (noun === 'address') return readNumbers(text, { isPlain: true });
  if (noun === 'time') {
    const colon = text.slice(0, found.end).indexOf(':', offset);
    return [colon < 0 ? found : { start, end: colon }];
  }
  const end = start + DATE_LENGTH;
  // With the date blanked out, its time is found as any other is.
  return offset <= end ? [{ start, end }] : countableAt(' '.repeat(end) + text.slice(end), notation, offset);
}

/** The first of these that an offset lies in or touches. */
function spanAt<Found extends Span>(spans: Iterable<Found>, offset: number): Found | undefined {
  for (const span of spans) {
    if (span.start > offset) break;
    if (span.end >= offset) return span;
  }
  return undefined;
}
