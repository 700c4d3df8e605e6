import { parse, stripComments } from 'jsonc-parser';
import * as vscode from 'vscode';

const SETTINGS_FILE = /\/settings\.json$|\.code-workspace$|\/workspace\.json$/;

/**
 * VS Code writes a setting's value anew, without the comments in it, and does not say which file holds the user's
 * settings. So this watches which file `update` changes and, if comments were lost, writes what `edit` makes of its
 * earlier text, provided that it means the same.
 */
export async function keepingComments(update: () => Thenable<void>, edit: (text: string) => string | undefined) {
  const before = new Map<vscode.TextDocument, string>();
  const after = new Map<vscode.TextDocument, string>();
  const note = (document: vscode.TextDocument) => {
    if (SETTINGS_FILE.test(document.uri.path)) before.set(document, document.getText());
  };
  vscode.workspace.textDocuments.forEach(note);
  const watching = vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(note),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (before.has(document)) after.set(document, document.getText());
    }),
  );
  try {
    await update();
  } finally {
    watching.dispose();
  }

  for (const [document, written] of after) {
    const wanted = edit(before.get(document) ?? '');
    if (wanted === undefined || lengthOfComments(wanted) <= lengthOfComments(written)) continue;
    if (meaningOf(wanted) === meaningOf(written))
      await vscode.workspace.fs.writeFile(document.uri, new TextEncoder().encode(wanted));
  }
}

function lengthOfComments(text: string): number {
  return text.length - stripComments(text).length;
}

function meaningOf(text: string): string {
  return JSON.stringify(parse(text));
}
