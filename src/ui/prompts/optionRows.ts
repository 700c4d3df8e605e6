import { labelOf } from '../../core/run/entries';
import { isSource, type Option } from '../../core/run/options';
import { missingOptions, optionsOf, type Step } from '../../core/run/steps';
import { count, quote } from '../../core/text/wording';
import { asPlainText } from '../../editor/messages';
import { button } from '../dialogue';
import { oneLine } from '../oneLine';
import { heading, type Row } from '../pick';
import { notationFor } from './typedValues';

export interface OptionAction {
  readonly name: string;
  readonly option: Option;
  readonly reset?: true;
}

/** A row for each option with its present value: the transform's own, then those that every step takes. */
export function optionRows(step: Step, effective: Step): Row<OptionAction>[] {
  const missing = missingOptions(effective).flat();
  const rowFor = ([name, option]: [string, Option]): Row<OptionAction> => {
    const value = effective.options[name] ?? option.default;
    const icon = option.type !== 'boolean' ? 'edit' : value === true ? 'pass-filled' : 'circle-large-outline';
    return {
      label: `$(${icon}) ${labelOf(name)}`,
      description: missing.includes(name) ? 'not given yet' : asPlainText(describeValue(option, value)),
      detail: option.description,
      value: { name, option },
      buttons: name in step.options ? [button('discard', 'Reset', { name, option, reset: true } as const)] : [],
    };
  };
  const own = Object.entries(step.transform.options ?? {});
  const shared = Object.entries(optionsOf(step.transform)).slice(own.length);
  return [heading('options'), ...own.map(rowFor), heading('for every transform'), ...shared.map(rowFor)];
}

/** A step's options in a line: `separator: "_", unique: on`. */
export function describeOptions({ transform, options }: Step): string {
  const given = Object.entries(optionsOf(transform)).filter(([name]) => name in options);
  return given.map(([name, option]) => `${name}: ${describeValue(option, options[name])}`).join(', ');
}

function describeValue(option: Option, value: unknown): string {
  if (option.type === 'boolean' && option.auto && value === undefined) return 'as the text shows';
  if (option.type === 'boolean') return value === true ? 'on' : 'off';
  if (value === undefined) return 'not set';
  if (isSource(value) && option.type === 'document') return value.from;
  if (option.type === 'text' && option.secret) return 'given';
  if (option.type === 'document' && typeof value === 'string') return count(value.length, 'character');
  return option.type === 'text' || option.type === 'character'
    ? quote(value)
    : oneLine(notationFor(option, option.type === 'regex').write(value));
}
