import * as vscode from 'vscode';
import type { Outcome } from '../editor/messages';
import type { Services } from '../editor/services';

/** Opens a copy of the sample text to practise on, beside the walkthrough that offers it. */
export async function openSample({ files }: Services): Promise<Outcome> {
  const content = new TextDecoder().decode(await files.read('media/sample.txt'));
  const document = await vscode.workspace.openTextDocument({ content, language: 'plaintext' });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.Beside);
  return { status: 'delivered', message: '' };
}
