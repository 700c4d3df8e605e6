// Answers the calls of workbench.ts, one line each, over a socket beside the workspace folder.
const { connect } = require('node:net');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const vscode = require('vscode');
const { decode, encode } = require('./wire.cjs');

const { commands, window, workspace } = vscode;

/** The editor that the test opened last. */
let editor;
let sourceControl;

const calls = {
  execute: (command, ...args) => commands.executeCommand(command, ...args),

  /** Each selection is a pair of offsets. */
  async open(path, selections) {
    editor = await window.showTextDocument(vscode.Uri.file(path));
    const at = (offset) => editor.document.positionAt(offset);
    editor.selections = selections.map(([anchor, active]) => new vscode.Selection(at(anchor), at(active)));
    // After a round trip the window has them, and keys that the test presses go there.
    await commands.executeCommand('noop');
  },

  openAnyFile: (path) => commands.executeCommand('vscode.open', vscode.Uri.file(path)),

  async closeAll() {
    while (window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
  },

  document: () => ({
    text: editor.document.getText(),
    isDirty: editor.document.isDirty,
    version: editor.document.version,
  }),
  setText: (text) => editor.edit((edit) => edit.replace(new vscode.Range(0, 0, editor.document.lineCount, 0), text)),
  deleteLines: (from, to) => editor.edit((edit) => edit.delete(new vscode.Range(from, 0, to, 0))),
  async saveActiveAs(text) {
    editor = window.activeTextEditor;
    await calls.setText(text);
    // `document.save` does nothing to the user's settings in the browser-hosted editor.
    await commands.executeCommand('workbench.action.files.save');
  },
  isTrusted: () => workspace.isTrusted,
  languages: () => window.visibleTextEditors.map(({ document }) => document.languageId),
  openCommitBox(text) {
    sourceControl ??= vscode.scm.createSourceControl('probe', 'Probe', workspace.workspaceFolders[0].uri);
    sourceControl.inputBox.value = text;
    return commands.executeCommand('workbench.view.scm');
  },
  activeText: () => window.activeTextEditor?.document.getText(),
  selectedText: () => window.activeTextEditor?.document.getText(window.activeTextEditor.selection),
  caretLine: () => window.activeTextEditor?.selection.active.line + 1,
  visibleTexts: () => window.visibleTextEditors.map(({ document }) => document.getText()),
  tabs: () => window.tabGroups.all.map(({ tabs }) => tabs.map(({ label }) => label)),
  problems: () => vscode.languages.getDiagnostics(window.activeTextEditor.document.uri).map(({ message }) => message),
  isActive: () => vscode.extensions.getExtension('textwright.textwright').isActive,
  readClipboard: () => vscode.env.clipboard.readText(),
  writeClipboard: (text) => vscode.env.clipboard.writeText(text),
  setting: (name) => workspace.getConfiguration().inspect(name),
  configure: (name, value, isUser = true) => workspace.getConfiguration().update(name, value ?? undefined, isUser),

  async completionsAt(offset) {
    const { document } = window.activeTextEditor;
    const position = document.positionAt(offset);
    const { items } = await commands.executeCommand('vscode.executeCompletionItemProvider', document.uri, position);
    return items.map(({ label }) => label.label ?? label);
  },
};

exports.activate = () => {
  const socket = connect(join(workspace.workspaceFolders[0].uri.fsPath, '../probe.sock'));
  socket.on('error', () => socket.destroy());
  createInterface(socket).on('line', async (line) => {
    const { id, name, args } = decode(line);
    const reply = (outcome) => socket.write(encode({ id, ...outcome }));
    try {
      reply({ result: await calls[name](...args) });
    } catch (error) {
      reply({ error: String(error) });
    }
  });
};
