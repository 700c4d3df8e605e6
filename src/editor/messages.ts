import * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import { Cancelled } from '../worker/runner';

const STATUS_MILLISECONDS = 6000;

/** What a command resolves with, for the extensions and tests that call it. */
export interface Outcome {
  /** `delivered`: the result went somewhere other than into the text. */
  readonly status: 'changed' | 'unchanged' | 'delivered' | 'cancelled' | 'failed';
  /** What the user was told. */
  readonly message: string;
}

export const CANCELLED: Outcome = { status: 'cancelled', message: '' };

let statusLine: vscode.Disposable | undefined;

/** VS Code reads `[text](command:…)` as a link and `$(name)` as an icon. An unseen joiner keeps both as text. */
export function asPlainText(text: string): string {
  return text.replace(/(?<=[\]$])\(/g, '\u2060(');
}

/** Says what happened in the status bar, and any notes in a notification. A screen reader reads only the second. */
export function announce(status: Outcome['status'], message: string, notes: readonly string[] = []): Outcome {
  statusLine?.dispose();
  statusLine = vscode.window.setStatusBarMessage(asPlainText(message), STATUS_MILLISECONDS);
  const said = wantsNotifications() ? [`${message}.`, ...notes] : notes;
  if (said.length > 0) inform(said.join(' '));
  return { status, message: [message, ...notes].join('\n') };
}

function wantsNotifications(): boolean {
  const choice = vscode.workspace.getConfiguration('textwright').get('announce');
  if (choice === 'notification' || choice === 'statusBar') return choice === 'notification';
  return vscode.workspace.getConfiguration('editor').get('accessibilitySupport') === 'on';
}

/** Shows a notification, with a button for each action, and does not wait for it. */
export function inform(message: string, actions: Readonly<Record<string, () => PromiseLike<unknown>>> = {}): void {
  void vscode.window
    .showInformationMessage(asPlainText(message), ...Object.keys(actions))
    .then((choice) => (choice === undefined ? undefined : actions[choice]?.()))
    .then(undefined, fail);
}

export function warn(outcome: Outcome, warning: string): Outcome {
  void vscode.window.showWarningMessage(asPlainText(warning));
  return { ...outcome, message: `${outcome.message}\n${warning}` };
}

/** Tells the user why a command did nothing. */
export function fail(error: unknown): Outcome {
  if (error instanceof Cancelled) return announce('cancelled', 'Cancelled: nothing was changed');
  const message = error instanceof TextwrightError ? error.message : `Textwright failed unexpectedly: ${String(error)}`;
  void vscode.window.showErrorMessage(asPlainText(message));
  return { status: 'failed', message };
}
