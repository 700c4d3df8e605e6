import * as vscode from 'vscode';

/** The manifest binds a key to this command, while this context key is set. */
const COMMAND = 'textwright.example.next';
const IS_OPEN = 'textwright.exampleIsOpen';

let listening: vscode.Disposable | undefined;

/** Acts on the key until the result is disposed of. A new box takes it over, since the old one closes only later. */
export function onNextKey(act: () => void): vscode.Disposable {
  const setOpen = (isOpen: boolean) => void vscode.commands.executeCommand('setContext', IS_OPEN, isOpen);
  listening?.dispose();
  setOpen(true);
  listening = vscode.Disposable.from(vscode.commands.registerCommand(COMMAND, act), { dispose: () => setOpen(false) });
  return listening;
}
