import * as vscode from 'vscode';

export function allTabs(): vscode.Tab[] {
  return vscode.window.tabGroups.all.flatMap((group) => group.tabs);
}

/** The documents that a tab shows. */
export function urisOf({ input }: vscode.Tab): vscode.Uri[] {
  if (input instanceof vscode.TabInputTextDiff) return [input.original, input.modified];
  return input instanceof vscode.TabInputText || input instanceof vscode.TabInputNotebook ? [input.uri] : [];
}

/** The editor, or another in view on its document. VS Code drops an editor once its tab is out of view. */
export function inView(editor: vscode.TextEditor): vscode.TextEditor | undefined {
  const editors = vscode.window.visibleTextEditors.filter(({ document }) => document === editor.document);
  return editors.includes(editor) ? editor : editors[0];
}

/** A cell is shown in its notebook, where it may have no editor until it is drawn. Alone, it would get a tab of its own. */
export async function bringIntoView(editor: vscode.TextEditor): Promise<vscode.TextEditor> {
  const { document, viewColumn } = editor;
  const shown = inView(editor);
  if (shown) return shown;
  const cell = cellOf(document);
  if (!cell) return vscode.window.showTextDocument(document, viewColumn);
  const selections = [new vscode.NotebookRange(cell.index, cell.index + 1)];
  await vscode.window.showNotebookDocument(cell.notebook, { selections });
  return inView(editor) ?? editor;
}

export function cellOf(document: vscode.TextDocument): vscode.NotebookCell | undefined {
  const cells = vscode.workspace.notebookDocuments.flatMap((notebook) => notebook.getCells());
  return cells.find((cell) => cell.document === document);
}
