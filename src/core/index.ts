import { START } from './error';
import { readSteps } from './readSteps';
import { runSteps, type Context } from './run/pipeline';
import type { StepInput } from './run/steps';
import { lineEndingOf } from './text/lineEndings';

export { catalogue, families, transformById } from './catalogue';
export { TextwrightError } from './error';
export { escapeSteps } from './transforms/encode/forLiteral';
export type { Context, StepInput };

/** Runs the steps on a text and returns the new text or, for a report, the report. Throws `TextwrightError`. */
export function apply(text: string, steps: readonly StepInput[], context: Context = {}): string {
  const lineEnding = context.lineEnding ?? lineEndingOf(text);
  return runSteps(readSteps(steps), text, [{ start: 0, end: text.length, origin: START }], {
    ...context,
    lineEnding,
  }).join('');
}
