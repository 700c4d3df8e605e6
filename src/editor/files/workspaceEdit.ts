import * as vscode from 'vscode';
import { asOne, type Change } from '../../core/edits/changes';
import { advance, START } from '../../core/error';
import type { LineEnding } from '../../core/text/lineEndings';
import type { FileText } from './fileText';

/** The ranges of all the files together. More would hold the host as they are sent, and no one would read them. */
const MAX_RANGES = 3000;

/** An edit of one file that has been worked out but not made. */
export interface FileEdit {
  readonly file: FileText;
  readonly changes: readonly Change[];
  readonly lineEnding: LineEnding;
}

/** VS Code garbles a text on undoing an edit of both it and its line ending, so such an ending is left for later. */
export function workspaceEditOf(edits: readonly FileEdit[]): vscode.WorkspaceEdit {
  const total = edits.reduce((sum, { changes }) => sum + changes.length, 0);
  const allowance = total <= MAX_RANGES ? Infinity : MAX_RANGES / edits.length;
  const whole = new vscode.WorkspaceEdit();
  for (const edit of edits) {
    const { file, changes } = edit;
    const sent = changes.length > allowance ? [asOne(file.text, changes)] : changes;
    whole.set(file.uri, sent.length > 0 ? textEditsOf(file.text, sent) : [endingEditOf(edit)]);
  }
  return whole;
}

/** The line endings that `workspaceEditOf` left for later. */
export function laterEndingsOf(edits: readonly FileEdit[]): vscode.WorkspaceEdit {
  const whole = new vscode.WorkspaceEdit();
  for (const edit of edits)
    if (edit.changes.length > 0 && edit.lineEnding !== edit.file.lineEnding)
      whole.set(edit.file.uri, [endingEditOf(edit)]);
  return whole;
}

/**
 * VS Code shows an edit for review if any part of it needs confirming, but leaves each such part unticked. So the
 * one part that asks is the making of a file that exists, which it does not list and never does.
 */
export function askForReview(edit: vscode.WorkspaceEdit, existing: vscode.Uri, label: string): void {
  edit.createFile(existing, { ignoreIfExists: true }, { needsConfirmation: true, label });
}

/** A document shows mixed line endings as the commonest. Any edit then has it saved with that one alone. */
function endingEditOf({ file, lineEnding }: FileEdit): vscode.TextEdit {
  if (lineEnding !== file.lineEnding)
    return vscode.TextEdit.setEndOfLine(lineEnding === '\n' ? vscode.EndOfLine.LF : vscode.EndOfLine.CRLF);
  return vscode.TextEdit.replace(new vscode.Range(0, 0, 1, 0), file.text.slice(0, file.text.indexOf('\n') + 1));
}

function textEditsOf(text: string, changes: readonly Change[]): vscode.TextEdit[] {
  let [reached, place] = [0, START];
  const positionOf = (offset: number) => {
    place = advance(place, text.slice(reached, (reached = offset)));
    return new vscode.Position(place.line - 1, place.column - 1);
  };
  return changes.map((change) =>
    vscode.TextEdit.replace(new vscode.Range(positionOf(change.start), positionOf(change.end)), change.text),
  );
}
