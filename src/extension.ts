import * as vscode from 'vscode';
import type { RunCommand } from './ui/commands';

interface Manifest {
  readonly contributes: { readonly commands: readonly { readonly command: string }[] };
}

/** Registers the manifest's commands. All else is loaded when the first of them runs. */
export function activate(context: vscode.ExtensionContext): void {
  let started: Promise<RunCommand> | undefined;
  for (const { command } of (context.extension.packageJSON as Manifest).contributes.commands) {
    const handler = async (given: unknown, selected: unknown) => {
      const run = await (started ??= import('./start').then(({ start }) => start(context)));
      return run(command, given, selected);
    };
    context.subscriptions.push(vscode.commands.registerCommand(command, handler));
  }
}
