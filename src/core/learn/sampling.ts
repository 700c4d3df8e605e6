import { isBlank } from '../text/whitespace';
import { lineOf } from './meaning/programs';
import { groupBy, type Sample } from './problem';
import { shapeOf } from './ranking/shapes';

/** Learning looks no further into a text, so that its cost does not grow with it. */
export const LINES_SURVEYED = 500;
const SAMPLES = 20;
const MAX_SAMPLE_LENGTH = 1000;
/** Lines that differ only after so many runs are of one shape. */
const SHAPE_LENGTH = 40;

/** Adds a text's first lines to those surveyed, until there are enough. */
export function survey(surveyed: string[], lines: Iterable<string>): void {
  for (const line of lines) {
    if (surveyed.length >= LINES_SURVEYED) return;
    if (!isBlank(line)) surveyed.push(line);
  }
}

/** A few lines that stand for the others: some of every shape, weighed by how common that is. */
export function samplesOf(lines: readonly string[]): Sample[] {
  const distinct = [...new Set(lines)].filter(({ length }) => length <= MAX_SAMPLE_LENGTH).map(lineOf);
  const shapes = [...groupBy(distinct, ({ text }) => shapeOf(text).slice(0, SHAPE_LENGTH)).values()];
  const chosen = shapes
    .sort((a, b) => b.length - a.length)
    .flatMap((shape) => shape.slice(0, SAMPLES).map((line, turn) => ({ line, turn, shape })))
    .sort((a, b) => a.turn - b.turn)
    .slice(0, SAMPLES);
  const taken = groupBy(chosen, ({ shape }) => shape);
  return chosen.map(({ line, shape }) => ({ line, weight: Math.sqrt(shape.length / (taken.get(shape)?.length ?? 1)) }));
}
