import type { Arguments, Option } from '../../core/run/options';
import { missingOptions, optionsOf, type Step } from '../../core/run/steps';
import type { Button, Dialogue, Screen } from '../dialogue';

/** The answer of a prompt whose gear was pressed: the step so far, to be shown with all its options. */
export interface MoreOptions {
  readonly more: Step;
}

/** One option of one step to ask for. */
export interface Question extends Pick<Screen<unknown>, 'position' | 'isFirst'> {
  readonly step: Step;
  readonly name: string;
  readonly option: Option;
  /** Values to start from, for this option and for its toggles. */
  readonly offered: Arguments;
  readonly buttons: readonly Button<MoreOptions>[];
}

/** The step with these options set; `undefined` takes one out. */
export function withOptions({ transform, options }: Step, changes: Arguments): Step {
  const entries = Object.entries({ ...options, ...changes }).filter(([, value]) => value !== undefined);
  return { transform, options: Object.fromEntries(entries) };
}

/** The steps to preview for a step in the making. Texts not yet asked for count as empty, which shows the matches. */
export function previewOf(dialogue: Dialogue, step: Step): Step[] {
  const blanks = missingOptions(step).flatMap(([name = '', alternative]) => {
    const option = optionsOf(step.transform)[name];
    return option?.type === 'text' && !option.nonEmpty && !alternative ? [[name, ''] as const] : [];
  });
  return [...dialogue.before, withOptions(step, Object.fromEntries(blanks))];
}

export function screenFor({ step, option, position, isFirst, buttons }: Question) {
  return { title: step.transform.title, placeholder: option.description, position, isFirst, buttons };
}
