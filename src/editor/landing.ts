import * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import type { Answer, Want } from '../worker/job';
import { allTabs, urisOf } from './activeEditor';
import type { Snapshot } from './snapshot';

/** An edit that has been worked out but not made. */
export interface PendingEdit {
  readonly editor: vscode.TextEditor;
  readonly snapshot: Snapshot;
  /** The editor's selections when the work began. */
  readonly selections: readonly vscode.Selection[];
  /** Its `movedOffsets` are each selection's anchor and active end in turn. */
  readonly plan: Answer<Extract<Want, { kind: 'edit' }>>;
}

export function changesLineEnding({ snapshot, plan }: PendingEdit): boolean {
  return plan.lineEnding !== snapshot.input.lineEnding;
}

export function checkStillCurrent({ document, isCurrent }: Snapshot): void {
  if (document.isClosed) throw closed();
  if (!isCurrent) throw stale();
}

/** Makes the edit as one undo step, or none of it. Resolves with `false` if the document is read-only. */
export async function land(pending: PendingEdit): Promise<boolean> {
  const { snapshot, plan } = pending;
  const { document } = snapshot;
  checkStillCurrent(snapshot);
  const edits = plan.changes.map((change) => vscode.TextEdit.replace(snapshot.rangeOf(change), change.text));
  const newEol = plan.lineEnding === '\n' ? vscode.EndOfLine.LF : vscode.EndOfLine.CRLF;
  const eol = changesLineEnding(pending) ? newEol : undefined;

  const editors = vscode.window.visibleTextEditors.filter((visible) => visible.document === document);
  const editor = editors.includes(pending.editor) ? pending.editor : editors[0];
  const selectionsStayed = editor !== undefined && areSame(editor.selections, pending.selections);
  const { version } = document;
  if (!(await (editor ? editIn(editor, edits, eol) : editHidden(document, edits, eol)))) throw stale();

  // A read-only editor reports success and changes nothing.
  if (document.version === version) return false;
  // After a new line ending or a keystroke the planned offsets are wrong, and VS Code's own tracking has to do.
  if (selectionsStayed && eol === undefined && document.version === version + 1) {
    const positions = plan.movedOffsets.map((offset) => snapshot.positionOf(offset));
    editor.selections = pending.selections.map(
      ({ anchor, active }, index) =>
        new vscode.Selection(positions[2 * index] ?? anchor, positions[2 * index + 1] ?? active),
    );
  }
  return true;
}

function editIn(editor: vscode.TextEditor, edits: vscode.TextEdit[], eol: vscode.EndOfLine | undefined) {
  return editor.edit((builder) => {
    for (const { range, newText } of edits) builder.replace(range, newText);
    if (eol) builder.setEndOfLine(eol);
  });
}

/** The user has moved to another tab. The edit still lands, unless they closed this one. */
function editHidden({ uri }: vscode.TextDocument, edits: vscode.TextEdit[], eol: vscode.EndOfLine | undefined) {
  // Paths are compared because a notebook's cell has its notebook's path under another scheme.
  const openPaths = allTabs().flatMap((tab) => urisOf(tab).map(({ path }) => path));
  if (!openPaths.includes(uri.path)) throw closed();
  const edit = new vscode.WorkspaceEdit();
  edit.set(uri, eol ? [...edits, vscode.TextEdit.setEndOfLine(eol)] : edits);
  return vscode.workspace.applyEdit(edit);
}

function areSame(these: readonly vscode.Selection[], those: readonly vscode.Selection[]): boolean {
  return these.length === those.length && these.every((selection, index) => those[index]?.isEqual(selection));
}

function stale(): TextwrightError {
  return new TextwrightError('The document changed in the meantime, so the result was not applied. Run it again.');
}

function closed(): TextwrightError {
  return new TextwrightError('The document was closed in the meantime, so the result was not applied.');
}
