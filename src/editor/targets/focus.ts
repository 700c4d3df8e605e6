import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { wholeRange } from './targets';

/** The schemes of the boxes that look like editors, but that an extension cannot select or edit in. */
const BOXES: Readonly<Record<string, string>> = {
  'vscode-scm': 'the commit box',
  chatSessionInput: 'the chat input',
};

let asking: Promise<boolean> | undefined;

/** While the keyboard is in such a box, the active editor is still the file behind it, which is not what is meant. */
export async function checkKeyboardIsIn(editor: vscode.TextEditor): Promise<void> {
  const boxes = vscode.workspace.textDocuments.flatMap((document) => {
    const name = BOXES[document.uri.scheme];
    return name === undefined || wholeRange(document).isEmpty ? [] : [name];
  });
  if (boxes.length === 0) return;
  asking ??= takesCommands(editor).finally(() => (asking = undefined));
  if (await asking) return;
  throw new TextwrightError(
    `Textwright cannot work in ${[...new Set(boxes)].join(' or ')}, and has left the file behind it alone. ` +
      'Click in an editor, and try again.',
  );
}

/**
 * No API tells where the keyboard is, but VS Code's own editor commands go there. So the editor gets two carets for a
 * moment, and a command that does nothing to a box is asked to take one away.
 */
async function takesCommands(editor: vscode.TextEditor): Promise<boolean> {
  const { document, selections, visibleRanges } = editor;
  const { start, end } = visibleRanges[0] ?? editor.selection;
  // The command scrolls to the first caret, so that is put in view.
  const first = new vscode.Position(Math.floor((start.line + end.line) / 2), 0);
  const whole = wholeRange(document);
  if (whole.isEmpty) return true;
  const second = first.isEqual(whole.end) ? whole.start : whole.end;
  editor.selections = [first, second].map((caret) => new vscode.Selection(caret, caret));
  try {
    await vscode.commands.executeCommand('removeSecondaryCursors', { source: 'api' });
    return editor.selections.length === 1;
  } finally {
    editor.selections = selections;
    // The window echoes each change of selections, so the last echo has to be in before they are read.
    await vscode.commands.executeCommand('noop');
  }
}
