import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { count, quote } from '../../core/text/wording';
import { allTabs, urisOf } from '../tabs';
import { hasChangedOnDisk, nameOf, openDocuments, type Named } from './listing';
import { Pace } from './pacing';
import { askForReview, laterEndingsOf, workspaceEditOf, type FileEdit } from './workspaceEdit';

export class FileChanged extends TextwrightError {
  constructor(file: Named) {
    super(`${nameOf(file)} changed in the meantime, so nothing was applied. Run it again.`);
  }
}

export interface Landed {
  /** How many files were changed. A review may leave some out, or all. */
  readonly changed: number;
  readonly notes: readonly string[];
}

export async function checkUnchangedOnDisk(edits: readonly FileEdit[], pace: Pace): Promise<void> {
  const stale = await changedOnDisk(edits, pace);
  if (stale) throw new FileChanged(stale);
}

/**
 * Makes the edits as one undo step, or none of them. With `review`, its title, VS Code's Refactor Preview shows them
 * first, and this resolves only once the user has decided.
 */
export function landEdits(edits: readonly FileEdit[], review?: string): Promise<Landed> {
  const open = openDocuments();
  const stale = edits.find(({ file }) => (open.get(file.uri.toString())?.getText() ?? file.text) !== file.text);
  if (stale) throw new FileChanged(stale.file);
  const edit = workspaceEditOf(edits);
  if (review !== undefined && edits[0]) askForReview(edit, edits[0].file.uri, review);
  return apply(edit, edits, review !== undefined);
}

async function apply(edit: vscode.WorkspaceEdit, edits: readonly FileEdit[], isReviewed: boolean): Promise<Landed> {
  const tabs = new Set(allTabs().flatMap(urisOf).map(String));
  const touched = new Set<string>();
  const watching = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0) touched.add(document.uri.toString());
  });
  const isApplied = await Promise.resolve(vscode.workspace.applyEdit(edit)).finally(() => void watching.dispose());
  const changed = edits.filter(({ file }) => touched.has(file.uri.toString()));
  const pace = new Pace();
  const stale = await changedOnDisk(isApplied ? changed : edits, pace);

  if (!isApplied) {
    const culprit = changed[0]?.file ?? stale;
    if (culprit) throw new FileChanged(culprit);
    if (isReviewed) return { changed: 0, notes: [] };
    throw new TextwrightError('VS Code did not apply the edit, so nothing was changed.');
  }
  const endings = laterEndingsOf(changed);
  if (endings.size > 0) await vscode.workspace.applyEdit(endings);
  // VS Code stops a review for a file that changed, but only where it watches the disk.
  const notes = stale
    ? [`${nameOf(stale)} changed on disk in the meantime, so nothing was saved. Look it over, or undo.`]
    : await save(changed, tabs, pace);
  await showForUndo(changed);
  return { changed: changed.length, notes };
}

/** Like a refactoring it goes by `files.refactoring.autoSave`, but it never saves what the user had left unsaved. */
async function save(edits: readonly FileEdit[], tabsBefore: ReadonlySet<string>, pace: Pace): Promise<string[]> {
  if (vscode.workspace.getConfiguration('files').get('refactoring.autoSave') === false) return [];
  const open = openDocuments();
  const documents = edits.flatMap(({ file }) => (file.isUnsaved ? [] : (open.get(file.uri.toString()) ?? [])));
  const results = await pace.all(documents, (document) => document.save().then(undefined, () => false));
  const unsaved = documents.filter((document, index) => !results[index] && document.isDirty);

  // VS Code gives a tab to each file that stays unsaved for a moment.
  const saved = new Set(documents.map(({ uri }) => uri.toString()));
  const isStray = (tab: vscode.Tab) =>
    tab.input instanceof vscode.TabInputText &&
    saved.has(String(tab.input.uri)) &&
    !tabsBefore.has(String(tab.input.uri));
  await vscode.window.tabGroups.close(
    allTabs().filter((tab) => isStray(tab) && !tab.isDirty),
    true,
  );
  const [first] = unsaved;
  return first ? [`${count(unsaved.length, 'file')} could not be saved, such as ${quote(nameOf(first))}.`] : [];
}

/** Undo works from an editor on any of the files. */
async function showForUndo(edits: readonly FileEdit[]): Promise<void> {
  const active = vscode.window.activeTextEditor?.document.uri.toString();
  const shown = edits.find(({ file }) => file.uri.toString() === active) ?? edits[0];
  if (shown) await vscode.window.showTextDocument(shown.file.uri, { preview: shown.file.uri.toString() !== active });
}

async function changedOnDisk(edits: readonly FileEdit[], pace: Pace): Promise<Named | undefined> {
  const changes = await pace.all(edits, ({ file }) => hasChangedOnDisk(file));
  return edits[changes.indexOf(true)]?.file;
}
