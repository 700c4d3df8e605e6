import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { problemWithName } from '../../core/formats/code/newName';
import { escapeRegex, WORD_CHARACTER } from '../../core/text/regex';
import { count, quote } from '../../core/text/wording';
import { Cancelled } from '../../worker/runner';
import { announce, type Outcome } from '../messages';
import { withProgress } from '../progress';
import { openDocument } from '../targets/activeEditor';
import type { Snapshot } from '../targets/snapshot';
import type { Selected } from '../targets/targets';
import { checkStillCurrent, Stale } from './landing';
import { isLocked } from './locks';
import type { TextResult } from './outputs';

/** What VS Code answers, in English, when no provider has anything to say. */
const NO_RESULT = /^No result\b/;

/** The name at the one caret, as the language sees it: in CSS `max-size` is one, and in TypeScript two. */
export async function findName(title: string, { document, selections }: Selected): Promise<vscode.Range> {
  const [selection, ...others] = selections;
  if (!selection || others.length > 0)
    throw new TextwrightError(`A rename is of one name, and there are ${count(selections.length, 'caret')}.`);
  const { version } = document;
  const found = await askProvider<{ range: vscode.Range }>(title, document, 'prepareRename', selection.start);
  if (document.version !== version) throw new Stale();
  if (!found || found.range.isEmpty) throw new TextwrightError('There is no name at the caret to rename.');
  if (!found.range.contains(selection.end))
    throw new TextwrightError('A rename is of one name, and the selection holds more.');
  return found.range;
}

/** Has the language rename the name in `range` wherever it is used, as one undo step. */
export async function renameTo(title: string, snapshot: Snapshot, range: vscode.Range, result: TextResult) {
  const { document } = snapshot;
  checkStillCurrent(snapshot);
  const [name, renamed] = [document.getText(range), result.text];
  if (renamed === name) return announce('unchanged', `${title}: Nothing to change`, result.notes);
  const problem = problemWithName(name, renamed, snapshot.input.language);
  if (problem !== undefined) throw new TextwrightError(`${quote(name)} was not renamed. ${problem}`);
  const notes = holdsWord(document.getText(), renamed)
    ? [`${quote(renamed)} was in this file already, so look for a clash.`]
    : [];

  const edit = await askProvider<vscode.WorkspaceEdit>(
    title,
    document,
    'executeDocumentRenameProvider',
    range.start,
    renamed,
  );
  if (!edit || edit.size === 0) throw noRename(document);
  for (const [uri] of edit.entries()) await checkWritable(uri);
  checkStillCurrent(snapshot);
  return apply(`${title}: ${quote(name)} is now ${quote(renamed)}`, edit, [...result.notes, ...notes]);
}

async function apply(done: string, edit: vscode.WorkspaceEdit, notes: readonly string[]): Promise<Outcome> {
  // As a refactoring it is saved, or not, just as Rename Symbol's is.
  if (!(await vscode.workspace.applyEdit(edit, { isRefactoring: true })))
    throw new TextwrightError('VS Code did not apply the rename, so nothing was changed.');
  const places = edit.entries().reduce((sum, [, edits]) => sum + edits.length, 0);
  const files = edit.size > 1 ? ` in ${count(edit.size, 'file')}` : '';
  return announce('changed', `${done}, at ${count(places, 'place')}${files}`, notes);
}

/** A provider cannot be stopped, but its answer can be left unheard. */
function askProvider<Answer>(title: string, document: vscode.TextDocument, command: string, ...more: unknown[]) {
  return withProgress(title, (signal) => {
    return new Promise<Answer | undefined>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(new Cancelled()));
      vscode.commands
        .executeCommand<Answer | undefined>(`vscode.${command}`, document.uri, ...more)
        .then(resolve, (error: unknown) => {
          const reason = error instanceof Error ? error.message : String(error);
          reject(NO_RESULT.test(reason) ? noRename(document) : new TextwrightError(`Nothing was renamed: ${reason}`));
        });
    });
  });
}

function noRename({ languageId }: vscode.TextDocument): TextwrightError {
  return new TextwrightError(
    `Nothing was renamed: no rename provider for ${quote(languageId)} knows this name. ` +
      'The language may need an extension, or its server may still be starting.',
  );
}

/** A workspace edit would change a read-only document without a word. */
async function checkWritable(uri: vscode.Uri): Promise<void> {
  // It may be a file that the rename itself makes.
  const document = await openDocument(uri).catch(() => undefined);
  if (document && (await isLocked(document)))
    throw new TextwrightError(`Nothing was renamed: ${quote(vscode.workspace.asRelativePath(uri))} is read-only.`);
}

function holdsWord(text: string, word: string): boolean {
  return new RegExp(`(?<!${WORD_CHARACTER})${escapeRegex(word)}(?!${WORD_CHARACTER})`, 'u').test(text);
}
