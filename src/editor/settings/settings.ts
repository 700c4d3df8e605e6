import * as vscode from 'vscode';
import { explained, TextwrightError } from '../../core/error';
import { checkLocale, checkOptions } from '../../core/run/checkOptions';
import { isRecord, type Arguments, type OptionValues } from '../../core/run/options';
import { quote } from '../../core/text/wording';
import { SETTINGS } from './settingDeclarations';

type Settings = OptionValues<typeof SETTINGS>;

/** What settings are read for: a document, a file that is not open or, with neither, the window. */
export type Resource = Pick<vscode.TextDocument, 'uri' | 'languageId'> | undefined;

export function configurationFor(document: Resource): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('textwright', document);
}

/** A setting's value. One of the wrong shape is an error that names it. */
export function setting<Name extends keyof Settings>(name: Name, document: Resource): Settings[Name] {
  const value = configurationFor(document).get(name) ?? undefined;
  return explained(`In the setting textwright.${name}`, () => {
    const values = checkOptions(SETTINGS, { [name]: value });
    checkLocale(values.locale);
    return values[name];
  });
}

export function objectOf(value: unknown): Arguments {
  if (!isRecord(value)) throw new TextwrightError(`The value must be an object, not ${quote(value)}.`);
  return value;
}
