import * as vscode from 'vscode';
import { checkLocale, checkOptions } from '../core/checkOptions';
import { explained, TextwrightError } from '../core/error';
import { isRecord, type Arguments, type OptionValues } from '../core/options';
import { checkStep, type Step } from '../core/steps';
import { quote } from '../core/wording';
import { SETTINGS } from './settingDeclarations';

type Settings = OptionValues<typeof SETTINGS>;

export function configurationFor(document: vscode.TextDocument | undefined): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('textwright', document);
}

/** A setting's value. One of the wrong shape is an error that names it, so it fails only the runs that need it. */
export function setting<Name extends keyof Settings>(name: Name, document: vscode.TextDocument): Settings[Name] {
  const value = configurationFor(document).get(name) ?? undefined;
  return explained(`In the setting textwright.${name}`, () => {
    const values = checkOptions(SETTINGS, { [name]: value });
    checkLocale(values.locale);
    return values[name];
  });
}

/** Lays each step's options over those that `textwright.defaults` has for its transform. */
export function withDefaults(steps: readonly Step[], document: vscode.TextDocument): Step[] {
  return overDefaults(steps, defaultsOf(document));
}

export function defaultsOf(document: vscode.TextDocument): unknown {
  return configurationFor(document).get('defaults') ?? {};
}

/** `withDefaults` for many runs in a row, for which reading the setting each time would be slow. */
export function overDefaults(steps: readonly Step[], defaults: unknown): Step[] {
  return explained('In the setting textwright.defaults', () => {
    const byId = objectOf(defaults);
    return steps.map(({ transform, options }) => {
      if (byId[transform.id] === undefined) return { transform, options };
      return explained(transform.id, () => {
        const base = objectOf(byId[transform.id]);
        checkStep({ transform, options: base });
        return { transform, options: { ...base, ...options } };
      });
    });
  });
}

export function objectOf(value: unknown): Arguments {
  if (!isRecord(value)) throw new TextwrightError(`The value must be an object, not ${quote(value)}.`);
  return value;
}
