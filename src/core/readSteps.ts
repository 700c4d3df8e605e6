import { transformById } from './catalogue';
import { explained, TextwrightError } from './error';
import { MAX_STEPS } from './limits';
import { isRecord } from './run/options';
import { checkOrder, type Step } from './run/steps';
import { count, quote } from './text/wording';

/** Reads a list of steps from JSON of any shape. */
export function readSteps(input: unknown): Step[] {
  if (!Array.isArray(input))
    throw new TextwrightError(`"steps" must be a list, such as ["trim", "slug"], not ${quote(input)}.`);
  if (input.length > MAX_STEPS) {
    throw new TextwrightError(`A pipeline of ${count(input.length, 'step')} is above the limit of 1,000.`);
  }
  const steps = Array.from(input, (item: unknown, index) =>
    explained(input.length > 1 ? `Step ${index + 1}` : undefined, () => readStep(item)),
  );
  checkOrder(steps);
  return steps;
}

function readStep(input: unknown): Step {
  if (typeof input === 'string') return { transform: transformById(input), options: {} };
  if (!isRecord(input) || typeof input.transform !== 'string') {
    throw new TextwrightError('A step must be an id, such as "slug", or an object, such as {"transform": "slug"}.');
  }
  const { transform, ...options } = input;
  return { transform: transformById(transform), options };
}
