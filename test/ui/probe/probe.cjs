// Answers the calls of workbench.ts, one JSON line each, over a socket beside the workspace folder.
const { connect } = require('node:net');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const vscode = require('vscode');

const { commands, window, workspace } = vscode;

/** The editor that the test opened last. */
let editor;

const calls = {
  execute: (command, ...args) => commands.executeCommand(command, ...args),

  /** Opens a file of the workspace. Each selection is a pair of offsets. */
  async open(name, selections) {
    editor = await window.showTextDocument(vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, name));
    const at = (offset) => editor.document.positionAt(offset);
    editor.selections = selections.map(([anchor, active]) => new vscode.Selection(at(anchor), at(active)));
  },

  async closeAll() {
    for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
      await window.showTextDocument(document);
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
    }
    await commands.executeCommand('workbench.action.closeAllEditors');
  },

  document: () => ({
    text: editor.document.getText(),
    isDirty: editor.document.isDirty,
    version: editor.document.version,
  }),
  activeText: () => window.activeTextEditor?.document.getText(),
  caretLine: () => window.activeTextEditor?.selection.active.line + 1,
  visibleTexts: () => window.visibleTextEditors.map(({ document }) => document.getText()),
  tabs: () => window.tabGroups.all.map(({ tabs }) => tabs.map(({ label }) => label)),
  problems: () => vscode.languages.getDiagnostics(window.activeTextEditor.document.uri).map(({ message }) => message),
  isActive: () => vscode.extensions.getExtension('textwright.textwright').isActive,
  readClipboard: () => vscode.env.clipboard.readText(),
  writeClipboard: (text) => vscode.env.clipboard.writeText(text),
  setting: (name) => workspace.getConfiguration().inspect(name),
  configure: (name, value, isUser = true) => workspace.getConfiguration().update(name, value ?? undefined, isUser),

  /** Replaces the active editor's text, and returns the completions at its `|`. */
  async complete(text) {
    const { document } = window.activeTextEditor;
    const all = new vscode.Range(0, 0, document.lineCount, 0);
    await window.activeTextEditor.edit((builder) => builder.replace(all, text.replace('|', '')));
    const position = document.positionAt(text.indexOf('|'));
    const { items } = await commands.executeCommand('vscode.executeCompletionItemProvider', document.uri, position);
    return items.map(({ label }) => label.label ?? label);
  },
};

exports.activate = () => {
  const socket = connect(join(workspace.workspaceFolders[0].uri.fsPath, '../probe.sock'));
  socket.on('error', () => socket.destroy());
  createInterface(socket).on('line', async (line) => {
    const { id, name, args } = JSON.parse(line);
    const reply = (outcome) => socket.write(`${JSON.stringify({ id, ...outcome })}\n`);
    try {
      reply({ result: await calls[name](...args) });
    } catch (error) {
      reply({ error: String(error) });
    }
  });
};
