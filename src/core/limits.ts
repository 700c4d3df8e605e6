import { TextwrightError } from './error';

export const MAX_OUTPUT_LENGTH = 100_000_000;
export const MAX_NESTING = 1000;
export const MAX_STEPS = 1000;

class OverBudget extends Error {}

let budget = Infinity;

/** Call with a result's length in UTF-16 units before building it. */
export function checkOutputLength(length: number): void {
  if (length > MAX_OUTPUT_LENGTH) throw outputTooLong();
  checkEffort(length);
}

/** Call before work that can take far more steps than its text has characters, so that it goes to the worker. */
export function checkEffort(steps: number): void {
  if (steps > budget) throw new OverBudget();
}

/** Does synchronous work, but gives up with `undefined` as soon as it sets out on more than `effort`. */
export function withinBudget<Result>(effort: number, work: () => Result): Result | undefined {
  budget = effort;
  try {
    return work();
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  } finally {
    budget = Infinity;
  }
}

export function outputTooLong(): TextwrightError {
  return new TextwrightError('The result would be longer than the limit of 100 million characters.');
}

/** Call on entering a bracket, tag or call; the outermost one has depth 1. */
export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new TextwrightError('The text is nested deeper than the limit of 1,000 levels.');
}
