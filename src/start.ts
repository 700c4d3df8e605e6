import * as vscode from 'vscode';
import { Services } from './editor/services';
import { commandRunner, type RunCommand } from './ui/commands';

/** Wires the parts together. */
export function start(context: vscode.ExtensionContext): RunCommand {
  const files = {
    pathOf: (file: string) => context.asAbsolutePath(file),
    read: (file: string) => vscode.workspace.fs.readFile(vscode.Uri.joinPath(context.extensionUri, file)),
  };
  const services = new Services(context.globalState, files, context.globalStorageUri);
  context.subscriptions.push(services);
  return commandRunner(services);
}
