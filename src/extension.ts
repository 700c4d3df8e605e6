import * as vscode from 'vscode';
import { Services } from './editor/services';
import { registerCommands } from './ui/commands';

export function activate(context: vscode.ExtensionContext): void {
  const files = {
    pathOf: (file: string) => context.asAbsolutePath(file),
    read: (file: string) => vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, file)),
  };
  const services = new Services(context.globalState, files, context.globalStorageUri);
  context.subscriptions.push(services, ...registerCommands(services));
}
