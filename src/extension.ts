import * as vscode from 'vscode';
import { Services } from './editor/services';
import { registerCommands } from './ui/commands';

export function activate(context: vscode.ExtensionContext): void {
  const services = new Services(context.globalState, {
    pathOf: (file) => context.asAbsolutePath(file),
    read: (file) => vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, file)),
  });
  context.subscriptions.push(services, ...registerCommands(services));
}
