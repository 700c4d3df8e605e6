import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';

/** The editor that a command acts on. With none, an error that says why. */
export async function activeEditor(): Promise<vscode.TextEditor> {
  const editor = vscode.window.activeTextEditor;
  if (editor) return editor;
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText) await openDocument(input.uri);
  throw new TextwrightError('Textwright needs a text editor. Open a file, or click in one, and try again.');
}

export async function openDocument(uri: vscode.Uri): Promise<vscode.TextDocument> {
  try {
    return await vscode.workspace.openTextDocument(uri);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new TextwrightError(
      /50\s?MB|too large/i.test(cause)
        ? 'This file is above 50 MB, and VS Code hides such files from extensions. Work on it in smaller parts.'
        : `The file cannot be read as text: ${cause}`,
    );
  }
}
