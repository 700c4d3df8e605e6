import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import type { Answer, Want } from '../../worker/job';
import { allTabs, inView, urisOf } from '../tabs';
import type { Snapshot } from '../targets/snapshot';
import { areSame } from '../targets/targets';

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
  const eol = plan.lineEnding === '\n' ? vscode.EndOfLine.LF : vscode.EndOfLine.CRLF;

  const editor = inView(pending.editor);
  const selectionsStayed = editor !== undefined && areSame(editor.selections, pending.selections);
  const { version } = document;
  if (!editor) await editHidden(document, edits);
  else await (edits.length > 0 ? editIn(editor, edits) : openUndoStep(editor));

  // A read-only editor reports success and changes nothing.
  const sentAnyText = edits.length > 0 || (editor !== undefined && snapshot.input.text !== '');
  if (sentAnyText && document.version === version) return false;
  // After a keystroke the planned offsets are wrong, and VS Code's own tracking has to do.
  if (selectionsStayed && document.version === version + 1) editor.selections = movedSelections(pending);

  if (!changesLineEnding(pending)) return true;
  // A second undo step: VS Code garbles the text on undoing one that has a new line ending and changes past line 1.
  await (editor ? setLineEnding(editor, eol) : editHidden(document, [vscode.TextEdit.setEndOfLine(eol)]));
  return true;
}

function movedSelections({ snapshot, plan, selections }: PendingEdit): vscode.Selection[] {
  const positions = plan.movedOffsets.map((offset) => snapshot.positionOf(offset));
  return selections.map(
    ({ anchor, active }, index) =>
      new vscode.Selection(positions[2 * index] ?? anchor, positions[2 * index + 1] ?? active),
  );
}

async function editIn(editor: vscode.TextEditor, edits: vscode.TextEdit[], undoStopAfter = true): Promise<void> {
  const replaceAll = (builder: vscode.TextEditorEdit) => {
    for (const { range, newText } of edits) builder.replace(range, newText);
  };
  if (!(await editor.edit(replaceAll, { undoStopBefore: true, undoStopAfter }))) throw stale();
}

/** The stop "before" comes after the line ending is set, and would leave an empty step on top. */
async function setLineEnding(editor: vscode.TextEditor, eol: vscode.EndOfLine): Promise<void> {
  const stops = { undoStopBefore: false, undoStopAfter: true };
  if (!(await editor.edit((builder) => builder.setEndOfLine(eol), stops))) throw stale();
}

/**
 * By itself, a new line ending would join the user's last typing on the undo stack, and change a read-only document.
 * So the first line is replaced with itself beforehand. If that is empty its break stands in, as a step of its own.
 */
function openUndoStep(editor: vscode.TextEditor): Promise<void> {
  const { range, rangeIncludingLineBreak } = editor.document.lineAt(0);
  const touched = range.isEmpty ? rangeIncludingLineBreak : range;
  return editIn(editor, [vscode.TextEdit.replace(touched, editor.document.getText(touched))], range.isEmpty);
}

/** The user has moved to another tab. The edit still lands, unless they closed this one. */
async function editHidden({ uri }: vscode.TextDocument, edits: vscode.TextEdit[]): Promise<void> {
  // Paths are compared because a notebook's cell has its notebook's path under another scheme.
  const openPaths = allTabs().flatMap((tab) => urisOf(tab).map(({ path }) => path));
  if (!openPaths.includes(uri.path)) throw closed();
  const edit = new vscode.WorkspaceEdit();
  edit.set(uri, edits);
  if (edit.size > 0 && !(await vscode.workspace.applyEdit(edit))) throw stale();
}

function stale(): TextwrightError {
  return new TextwrightError('The document changed in the meantime, so the result was not applied. Run it again.');
}

function closed(): TextwrightError {
  return new TextwrightError('The document was closed in the meantime, so the result was not applied.');
}
