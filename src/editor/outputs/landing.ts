import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import type { Step } from '../../core/run/steps';
import type { Answer, Want } from '../../worker/job';
import { allTabs, inView, urisOf } from '../tabs';
import type { Snapshot } from '../targets/snapshot';
import { areSame, wholeRange } from '../targets/targets';
import { isLocked } from './locks';

const LINE_ENDING_TRIES = 5;

export class Stale extends TextwrightError {
  constructor() {
    super('The document changed in the meantime, so the result was not applied. Run it again.');
  }
}

/** An edit that has been worked out but not made. */
export interface PendingEdit {
  readonly editor: vscode.TextEditor;
  readonly steps: readonly Step[];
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
  if (!isCurrent) throw new Stale();
}

/** Makes the edit as one undo step, or none of it. Resolves with `false` if the document is read-only. */
export async function land(pending: PendingEdit): Promise<boolean> {
  const { snapshot, plan } = pending;
  const { document } = snapshot;
  checkStillCurrent(snapshot);
  if (!inView(pending.editor)) {
    checkHasTab(document);
    if (await isLocked(document)) return false;
    checkStillCurrent(snapshot);
  }
  const edits = plan.changes.map((change) => vscode.TextEdit.replace(snapshot.rangeOf(change), change.text));
  const eol = plan.lineEnding === '\n' ? vscode.EndOfLine.LF : vscode.EndOfLine.CRLF;

  const editor = inView(pending.editor);
  const selectionsStayed = editor !== undefined && areSame(editor.selections, pending.selections);
  const { version } = document;
  try {
    if (editor) await (edits.length > 0 ? editIn(editor, edits) : openUndoStep(editor));
    else if (!(await editHidden(document, edits))) return false;
  } catch (error) {
    // The tab went out of view, and its editor with it, while the edit was on its way.
    if (editor && inView(editor) !== editor) return land(pending);
    throw error;
  }

  // A read-only editor reports success and changes nothing.
  const sentAnyText = edits.length > 0 || (editor !== undefined && snapshot.input.text !== '');
  if (sentAnyText && document.version === version) return false;
  // After a keystroke the planned offsets are wrong, and VS Code's own tracking has to do.
  if (selectionsStayed && document.version === version + 1) editor.selections = movedSelections(pending);

  if (!changesLineEnding(pending)) return true;
  // A second undo step: VS Code garbles the text on undoing one that has a new line ending and changes past line 1.
  return setLineEnding(pending.editor, eol);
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
  if (!(await editor.edit(replaceAll, { undoStopBefore: true, undoStopAfter }))) throw new Stale();
}

/** A keystroke makes VS Code turn the edit down, though it is as good on the new text, so it is sent again. */
async function setLineEnding(first: vscode.TextEditor, eol: vscode.EndOfLine): Promise<boolean> {
  // The stop "before" comes after the line ending is set, and would leave an empty step on top.
  const stops = { undoStopBefore: false, undoStopAfter: true };
  for (let tries = 0; tries < LINE_ENDING_TRIES; tries++) {
    const editor = inView(first);
    if (!editor) return editHidden(first.document, [vscode.TextEdit.setEndOfLine(eol)]);
    if (await editor.edit((builder) => builder.setEndOfLine(eol), stops)) return true;
  }
  throw new TextwrightError('The text was changed, but the line ending was not, since the document kept changing.');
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
function checkHasTab({ uri }: vscode.TextDocument): void {
  // Paths are compared because a notebook's cell has its notebook's path under another scheme.
  const openPaths = allTabs().flatMap((tab) => urisOf(tab).map(({ path }) => path));
  if (!openPaths.includes(uri.path)) throw closed();
}

/** A file that is locked for the session shows it only by not counting as changed. Its text is then put back. */
async function editHidden(document: vscode.TextDocument, edits: vscode.TextEdit[]): Promise<boolean> {
  if (edits.length === 0) return true;
  const isSavedFile = isClean(document) && vscode.workspace.fs.isWritableFileSystem(document.uri.scheme) === true;
  const [text, eol] = [isSavedFile ? document.getText() : '', document.eol];
  await applyTo(document, edits);
  if (!isSavedFile || !isClean(document)) return true;
  await applyTo(document, [vscode.TextEdit.replace(wholeRange(document), text), vscode.TextEdit.setEndOfLine(eol)]);
  return false;
}

function isClean({ isDirty }: vscode.TextDocument): boolean {
  return !isDirty;
}

async function applyTo({ uri }: vscode.TextDocument, edits: vscode.TextEdit[]): Promise<void> {
  const edit = new vscode.WorkspaceEdit();
  edit.set(uri, edits);
  if (!(await vscode.workspace.applyEdit(edit))) throw new Stale();
}

function closed(): TextwrightError {
  return new TextwrightError('The document was closed in the meantime, so the result was not applied.');
}
