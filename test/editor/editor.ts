import { assert } from 'chai';
import * as vscode from 'vscode';
import type { Outcome } from '../../src/editor/messages';
import { readMarkers, writeMarkers } from '../markers';

const { commands, window, workspace } = vscode;

/** Takes for ever to fail on `RUNAWAY_TEXT`. */
export const RUNAWAY_REGEX = String.raw`^(\d+)*$`;
export const RUNAWAY_TEXT = `${'1'.repeat(60)}x`;

const changedSettings = new Set<() => Thenable<void>>();
let files = 0;

afterEach(async () => {
  for (const reset of changedSettings) await reset();
  changedSettings.clear();
  while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await commands.executeCommand('notifications.clearAll');
});

export async function run(id: string, argument?: unknown) {
  // These go by the active tab, which the extension host hears of later than the command that opened it.
  if (id.endsWith('Review')) await settled();
  return commands.executeCommand<Outcome>(`textwright.${id}`, argument);
}

/** Opens a new file with this text, whose markers say what is selected. */
export async function open(marked: string, ending = 'txt') {
  const { text, selections } = readMarkers(marked);
  const uri = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, `${++files}.${ending}`);
  await workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  return show(await workspace.openTextDocument(uri), selections);
}

export async function show(document: vscode.TextDocument, selections: number[][]) {
  const editor = await window.showTextDocument(document, { preview: false });
  editor.selections = selections.map(([a, b]) => new vscode.Selection(document.positionAt(a), document.positionAt(b)));
  await settled();
  return editor;
}

/** The editor's text, with markers for what is selected. */
export async function picture({ document } = window.activeTextEditor) {
  await settled();
  const { selections } = window.visibleTextEditors.find((editor) => editor.document === document);
  const offsets = selections.map(({ anchor, active }) => [document.offsetAt(anchor), document.offsetAt(active)]);
  return writeMarkers(document.getText(), offsets);
}

/** Runs a command on one picture of an editor, and checks that it leaves the other. */
export async function turns(before: string, id: string, argument: unknown, after: string) {
  const editor = await open(before);
  const outcome = await run(id, argument);
  assert.notEqual(outcome.status, 'failed', outcome.message);
  assert.equal(await picture(editor), after);
  return outcome;
}

/** Checks that a command fails for this reason, and leaves the document untouched. */
export async function refuses(before: string, id: string, argument: unknown, reason: RegExp) {
  const { document } = await open(before);
  const { version } = document;
  const { status, message } = await run(id, argument);
  assert.match(message, reason);
  assert.deepEqual([status, document.version], ['failed', version]);
}

/** Opens a new notebook, with the keyboard in its first cell. */
export async function openNotebook(...texts: string[]) {
  const cells = texts.map((text) => new vscode.NotebookCellData(vscode.NotebookCellKind.Code, text, 'plaintext'));
  const notebook = await workspace.openNotebookDocument('jupyter-notebook', new vscode.NotebookData(cells));
  const focused = next(
    window.onDidChangeActiveTextEditor,
    (editor) => editor?.document === notebook.cellAt(0).document,
  );
  await window.showNotebookDocument(notebook);
  await commands.executeCommand('notebook.cell.edit');
  await focused;
  return () => notebook.getCells().map(({ document }) => document.getText());
}

export async function undo({ document }: vscode.TextEditor, command = 'undo') {
  const changed = next(workspace.onDidChangeTextDocument, (event) => event.document === document);
  await commands.executeCommand(command);
  await changed;
}

/** Changes a setting until the test ends: one of ours or, by its full name, one of VS Code's. */
export async function configure(name: string, value: unknown, isUser = true, languageId?: string) {
  const update = (to) =>
    workspace
      .getConfiguration(name.includes('.') ? undefined : 'textwright', languageId && { languageId })
      .update(name, to, isUser, Boolean(languageId));
  changedSettings.add(() => update(undefined));
  await update(value);
}

/** The next event that passes the test. */
export function next<Value>(event: vscode.Event<Value>, passes: (value: Value) => boolean = () => true) {
  return new Promise<Value>((resolve) => {
    const subscription = event((value) => {
      if (!passes(value)) return;
      subscription.dispose();
      resolve(value);
    });
  });
}

/** Messages to and from the window keep their order, so after a round trip every earlier one has arrived. */
export function settled() {
  return commands.executeCommand('noop');
}
