import * as vscode from 'vscode';
import type { Arguments } from '../core/run/options';
import { inform, type Outcome } from '../editor/messages';

/** A key that VS Code leaves free, so the entry works as it is pasted. */
const KEY = 'ctrl+shift+alt+1';

export async function copyAsKeybinding(args: Arguments): Promise<Outcome> {
  const entry =
    'files' in args
      ? { key: KEY, command: 'textwright.runOnFiles', args }
      : { key: KEY, command: 'textwright.run', args, when: 'editorTextFocus' };
  await vscode.env.clipboard.writeText(JSON.stringify(entry, undefined, 2));
  const message = `Copied a keybinding for ${KEY}. Paste it into keybindings.json, and change the key if you like.`;
  inform(message, {
    'Open keybindings.json': () => vscode.commands.executeCommand('workbench.action.openGlobalKeybindingsFile'),
  });
  return { status: 'delivered', message };
}
