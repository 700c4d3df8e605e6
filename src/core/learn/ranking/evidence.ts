// What the lines with no output say against a program. The right one finds in them much what it found in the examples.

import type { Form, Side } from '../language';
import type { Problem } from '../problem';
import { dateEvidence } from './dates';
import { classAt, isSeam } from './shapes';

const MISSING = 3;
const UNLIKE_VALUE = 2;
const UNLIKE_NEIGHBOUR = 1.2;
const ZEROS = 0.3;
const OFF_LABEL = 1;
const LABELS = [/[a-z]{2,}[^a-z\d]{1,4}$/i, /[,;:=|] +$/];
const MAX_LABEL = 20;
const NAME = /^[a-z]+(?:_[a-z]+)+$/i;

/** A value for each example, and then for each sample. */
export type ForEachLine<Value> = readonly (Value | undefined)[];

/** The weight of the samples that have a fault, from 0 to 1. The first few count the most: one sound line in ten tells. */
export function shareOf({ samples }: Problem, faultOf: (sample: number) => number): number {
  let [faults, total] = [0, 0];
  samples.forEach(({ weight }, index) => {
    faults += weight * faultOf(index) ** 2;
    total += weight;
  });
  return total && Math.sqrt(faults / total);
}

export function missingCost(problem: Problem, found: ForEachLine<unknown>): number {
  return MISSING * shareOf(problem, (sample) => Number(found[problem.examples.length + sample] === undefined));
}

/** For what forms make of a part's values. Dates and numbers come out in one shape or not at all. */
export function formsEvidence(
  problem: Problem,
  [form]: readonly Form[],
  values: ForEachLine<string>,
  results: ForEachLine<string>,
): number {
  if (form?.kind === 'date') return missingCost(problem, results) + dateEvidence(form, values);
  if (form?.kind === 'number') return missingCost(problem, results) + zerosCost(problem, results);
  return form?.kind === 'count' ? missingCost(problem, results) : valuesCost(problem, results);
}

/** For rounding so coarse that it leaves nothing of the other lines' numbers. */
function zerosCost(problem: Problem, results: ForEachLine<string>): number {
  return ZEROS * shareOf(problem, (sample) => Number(!/[1-9]/.test(results[problem.examples.length + sample] ?? '1')));
}

/** For values that are missing, or unlike those of the examples. */
export function valuesCost(problem: Problem, values: ForEachLine<string>): number {
  const known = values.slice(0, problem.examples.length);
  const unlike = shareOf(problem, (sample) => {
    const value = values[known.length + sample];
    if (value === undefined) return 0.5;
    const unlikeness = unlikenessTo(problem, known, value);
    // The line's own `DARK_BLUE` is one name, as `RED` is.
    const isName = NAME.test(value) && problem.samples[sample]?.line.text.toLowerCase().includes(value.toLowerCase());
    return isName ? Math.min(unlikeness, unlikenessTo(problem, known, value.replaceAll('_', ''))) : unlikeness;
  });
  return missingCost(problem, values) + UNLIKE_VALUE * unlike;
}

export function unlikenessTo({ unlikeness }: Problem, known: ForEachLine<string>, text: string): number {
  let least = 1;
  for (const each of known) if (each !== undefined) least = Math.min(least, unlikeness(each, text));
  return least;
}

/** For an edge of a part that has other neighbours than in the examples, as when it stops at the space of `San José,`. */
export function neighboursCost(problem: Problem, offsets: ForEachLine<number>, side: Side): number {
  const { examples, samples } = problem;
  const neighbour = (text: string, offset: number) =>
    classAt(text, side === 'start' ? offset - 1 : offset).toLowerCase();
  const known = examples.map(({ line }, index) => neighbour(line.text, offsets[index] ?? 0));
  const unlike = shareOf(problem, (sample) => {
    const offset = offsets[examples.length + sample];
    if (offset === undefined) return 0.5;
    const found = neighbour(samples[sample]?.line.text ?? '', offset);
    if (known.includes(found)) return 0;
    if (found === 'a' || found === '9') return isSeam(samples[sample]?.line.text ?? '', offset) ? 1 : 0.5;
    return found === '' ? 0.25 : found === '_' ? 1 : 0.6;
  });
  return UNLIKE_NEIGHBOUR * unlike + (side === 'start' ? labelCost(problem, offsets) : 0);
}

/** For a start that follows a label such as `user=` in the examples, and not in other lines that have that label. */
function labelCost(problem: Problem, offsets: ForEachLine<number>): number {
  const { examples, samples } = problem;
  const [start = 0] = offsets;
  const before = examples[0]?.line.text.slice(Math.max(0, start - MAX_LABEL), start) ?? '';
  const label = LABELS.flatMap((regex) => regex.exec(before)?.[0] ?? []).find(
    (each) =>
      examples.every(({ line }, at) => line.text.endsWith(each, offsets[at])) &&
      samples.filter(({ line }) => line.text.includes(each)).length >= 0.6 * samples.length,
  );
  if (!label) return 0;
  const has = samples.map(({ line }) => line.text.includes(label));
  const strays = (at: number) => has[at] && !samples[at]?.line.text.endsWith(label, offsets[examples.length + at] ?? 0);
  return OFF_LABEL * shareOf(problem, (at) => Number(strays(at)));
}
