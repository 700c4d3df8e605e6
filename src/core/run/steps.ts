import { explained, prefixed, TextwrightError } from '../error';
import { quote } from '../text/wording';
import { checkLocale, checkOptions, isGiven } from './checkOptions';
import { isRegex, isSource, STEP_OPTIONS, type Arguments, type Glimpse, type Options } from './options';
import type { Transform } from './transform';

/** A step as users write it: an id, or an id with options. */
export type StepInput = string | ({ readonly transform: string } & Arguments);

/** A step whose transform is known. Its options are still as the user wrote them. */
export interface Step {
  readonly transform: Transform;
  readonly options: Arguments;
}

const NO_TEXT: Glimpse = { text: '', language: undefined, isWhole: true };

export function checkOrder(steps: readonly Step[]): void {
  const report = steps.slice(0, -1).findIndex((step) => step.transform.report);
  if (report >= 0) throw prefixed(new TextwrightError('A report can only be the last step.'), stepName(steps, report));
}

/** The shortest JSON for a step. */
export function writeStep({ transform, options }: Step): StepInput {
  return Object.keys(options).length > 0 ? { transform: transform.id, ...options } : transform.id;
}

/** Every option that a step of this transform takes. */
export function optionsOf(transform: Transform): Options {
  return { ...transform.options, ...STEP_OPTIONS };
}

/** Checks the options that a step has, whether or not some are still missing, and returns their values. */
export function checkStep({ transform, options }: Step) {
  const declared = optionsOf(transform) as Options & typeof STEP_OPTIONS;
  const values = checkOptions(declared, options, transform.sees === 'verbatim');
  checkLocale(values.locale);
  return values;
}

/** Checks that every step is ready to run. */
export function checkSteps(steps: readonly Step[]): void {
  steps.forEach((step, index) => {
    explained(stepName(steps, index), () => {
      checkStep(step);
      const [missing] = missingOptions(step);
      if (missing) throw new TextwrightError(`The option ${missing.map(quote).join(' or ')} is required.`);
      const unread = Object.values(step.options).find(isSource);
      const isDocument = Object.values(optionsOf(step.transform)).some(({ type }) => type === 'document');
      if (unread && isDocument)
        throw new TextwrightError(`Only an editor can read the text from ${quote(unread.from)}.`);
    });
  });
}

/** What a step still needs. Each entry lists options of which any one will do. */
export function missingOptions({ transform, options: given }: Step): (readonly string[])[] {
  const options = Object.entries(transform.options ?? {});
  const present = new Set(options.filter(([name, option]) => isGiven(option, given[name])).map(([name]) => name));
  const required = options.filter(([, option]) => option.required).map(([name]) => [name]);
  const needs = transform.needsOneOf ? [transform.needsOneOf, ...required] : required;
  return needs.filter((names) => !names.some((name) => present.has(name)));
}

/** What a command asks for: what the step needs, then what is worth asking about this text. */
export function wantedOptions(step: Step, glimpse = NO_TEXT): (readonly string[])[] {
  const worthAsking = Object.entries(step.transform.options ?? {}).filter(
    ([name, option]) => !(name in step.options) && option.askIf?.(glimpse, step.options),
  );
  return [...missingOptions(step), ...worthAsking.map(([name]) => [name])];
}

/** Whether a step runs a regex that the user wrote, which may never finish. */
export function usesRegex({ transform, options }: Step): boolean {
  return Object.entries(optionsOf(transform)).some(
    ([name, option]) => isGiven(option, options[name]) && isRegex(option, options),
  );
}

/** What an error calls a step of a pipeline. A lone step needs no name. */
export function stepName(steps: readonly Step[], index: number): string | undefined {
  return steps.length > 1 ? `Step ${index + 1} (${steps[index]?.transform.id ?? ''})` : undefined;
}
