// Tells values that stand one to a line from one value that was wrapped.

import { advance, relocate, START, TextwrightError } from '../../error';
import { TextBuilder } from '../../text/builder';
import type { Span } from '../../text/matching';
import { unpack } from './packaging';

/** How the values of an encoding look when they are wrapped. */
export interface Wrapping {
  /** The widths at which common tools wrap. */
  readonly widths: readonly number[];
  readonly widthOf: (line: string) => number;
  /** Whether a value has to end with this line (`closed`), may do so (`open`), or cannot (`cut`). */
  readonly endOf: (line: string) => 'closed' | 'open' | 'cut';
  /** What every value opens with, if there is such a thing. */
  readonly opening?: string;
}

/** At any other width it takes two full lines of this many digits, and a shorter one, to show a wrapped value. */
const NARROWEST_WRAP = 16;
const ARMOUR = /^-----(?:BEGIN|END) [A-Z\d ]+-----$/;

interface Line extends Span {
  readonly width: number;
  readonly ending: ReturnType<Wrapping['endOf']>;
  /** It opens with a quote or a label, or after a blank line, so it goes on no line before it. */
  readonly isFresh: boolean;
}

/** Decodes the values of a text as people copy them: packaged, wrapped, or one to a line, which they then stay. */
export function decodeCopied(text: string, wrapping: Wrapping, decode: (value: string) => string): string {
  const decodeSpan = ({ start, end }: Span) => {
    try {
      return decode(text.slice(start, end));
    } catch (error) {
      throw relocate(error, advance(START, text.slice(0, start)));
    }
  };
  const whole = unpack(text, { start: 0, end: text.length });
  if (!text.slice(whole.start, whole.end).includes('\n')) return decodeSpan(whole);

  const result = new TextBuilder();
  let values = 0;
  let read = 0;
  try {
    // Packaging may hold several values, as two PEM blocks do, so the lines are read from the start.
    const lines = text.includes('-----END') ? { start: 0, end: text.length } : whole;
    for (const value of valuesOf(linesIn(text, lines, wrapping), wrapping)) {
      if (values++ > 0) result.add(lineBreaksOf(text.slice(read, value.start)));
      result.add(decodeSpan(value));
      read = value.end;
    }
  } catch (error) {
    if (!(error instanceof TextwrightError) || !error.place) throw error;
    try {
      return decodeSpan(whole);
    } catch (wholeError) {
      throw wholeError instanceof TextwrightError ? error : wholeError;
    }
  }
  return result.add(values > 1 ? lineBreaksOf(text.slice(read)) : '').toString();
}

function lineBreaksOf(gap: string): string {
  return gap.replace(/\r?\n-----.*|[^\r\n]/g, '');
}

function* linesIn(text: string, within: Span, { widthOf, endOf, opening }: Wrapping): Iterable<Line> {
  let isAfterGap = false;
  for (let start = within.start, end; start < within.end; start = end + 1) {
    const found = text.indexOf('\n', start);
    end = found < 0 ? within.end : Math.min(found, within.end);
    const written = text.slice(start, end).trim();
    if (written === '' || ARMOUR.test(written)) {
      isAfterGap = true;
      continue;
    }
    const span = unpack(text, { start, end });
    const value = text.slice(span.start, span.end);
    const ending = written.endsWith(value) ? endOf(value) : 'closed';
    const isFresh = isAfterGap || value.length < written.length || (opening !== undefined && value.startsWith(opening));
    yield { start: span.start, end: span.end, width: widthOf(value), ending, isFresh };
    isAfterGap = false;
  }
}

function* valuesOf(lines: Iterable<Line>, wrapping: Wrapping): Iterable<Span> {
  let run: Line[] = [];
  for (const line of lines) {
    if (!goesOn(run, line)) {
      yield* valuesOfRun(run, wrapping);
      run = [];
    }
    run.push(line);
  }
  yield* valuesOfRun(run, wrapping);
}

/** Whether a line could be the next of a wrapped value, all of whose lines but the last have one width. */
function goesOn(run: readonly Line[], line: Line): boolean {
  const last = run.at(-1);
  if (!last || line.isFresh || last.ending === 'closed') return false;
  return last.ending === 'cut' || (last.width === run[0]?.width && line.width <= last.width);
}

function valuesOfRun(run: readonly Line[], { widths }: Wrapping): readonly Span[] {
  const [first] = run;
  const last = run.at(-1);
  if (!first || !last) return [];
  const hasTail = run.length > 2 && (last.width < first.width || last.ending === 'closed');
  const isWrapped =
    widths.includes(first.width) ||
    (hasTail && first.width >= NARROWEST_WRAP) ||
    run.some((line) => line.ending === 'cut' && line !== last);
  return isWrapped ? [{ start: first.start, end: last.end }] : run;
}
