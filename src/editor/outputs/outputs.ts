import * as vscode from 'vscode';
import { applyChanges } from '../../core/edits/changes';
import { asHeld } from '../../core/edits/plan';
import { TextwrightError } from '../../core/error';
import type { Step } from '../../core/run/steps';
import type { LineEnding } from '../../core/text/lineEndings';
import { count } from '../../core/text/wording';
import { announce, warn, type Outcome } from '../messages';
import type { Resource } from '../settings/settings';
import { lineEndingOf } from '../targets/context';
import { changesLineEnding, land, type PendingEdit } from './landing';
import { languageOfResult } from './resultLanguage';

/** A result as text, with what the steps had to say. */
export interface TextResult {
  readonly text: string;
  readonly notes: readonly string[];
}

/** In UTF-16 units. VS Code hides a longer document from extensions, even from the one that made it. */
const MAX_IN_AN_EDITOR = 50 * 1024 * 1024;

const NOT_EXACT =
  'The result has line endings that this document cannot hold, so they became its own. ' +
  'The clipboard output keeps them exactly.';

export function changesAnything(pending: PendingEdit): boolean {
  return pending.plan.changes.length > 0 || changesLineEnding(pending);
}

export async function replaceText(title: string, pending: PendingEdit): Promise<Outcome> {
  const { plan, snapshot } = pending;
  const checked = (outcome: Outcome) => (plan.isExact ? outcome : warn(outcome, NOT_EXACT));
  if (!changesAnything(pending)) return checked(announce('unchanged', `${title}: Nothing to change`, plan.notes));

  if (await land(pending)) {
    const lines = plan.changedLines > 0 ? [`${count(plan.changedLines, 'line')} changed`] : [];
    const ending = changesLineEnding(pending) ? [`line endings are now ${nameOfLineEnding(plan.lineEnding)}`] : [];
    return checked(announce('changed', `${title}: ${[...lines, ...ending].join(', ')}`, plan.notes));
  }

  const { text, targets } = snapshot.input;
  const result = asHeld(applyChanges(text, plan.changes, targets[0]?.start, targets.at(-1)?.end), plan.lineEnding);
  const notes = ['The document is read-only, so the result is in a new editor.', ...plan.notes];
  return checked(await openInNewEditor(title, { text: result, notes }, pending.steps, snapshot.document));
}

export async function openInNewEditor(
  title: string,
  { text, notes }: TextResult,
  steps: readonly Step[],
  source: Resource,
) {
  checkFitsAnEditor(text);
  const language = await languageOfResult(steps, source);
  const document = await vscode.workspace.openTextDocument({ content: text, language });
  await vscode.window.showTextDocument(document, { preview: false });
  const outcome = announce('delivered', `${title}: opened in a new editor`, notes);
  return asHeld(text, lineEndingOf(document)) === text ? outcome : warn(outcome, NOT_EXACT);
}

export function checkFitsAnEditor(text: string): void {
  if (text.length <= MAX_IN_AN_EDITOR) return;
  throw new TextwrightError(
    'The result is above 50 MB, and VS Code lets no extension open an editor on so much. ' +
      'Use the clipboard output, or work in smaller parts.',
  );
}

export function nameOfLineEnding(lineEnding: LineEnding): string {
  return lineEnding === '\n' ? 'LF' : 'CRLF';
}

export async function copyToClipboard(title: string, { text, notes }: TextResult): Promise<Outcome> {
  await vscode.env.clipboard.writeText(text);
  return announce('delivered', `${title}: copied to the clipboard`, notes);
}
