import * as vscode from 'vscode';
import { fail } from '../../editor/messages';
import type { ReadOnlyDocuments } from '../../editor/outputs/readOnlyDocuments';

/** The menu covers the top left of the pane and its tab, so the result starts about where the menu ends. */
const MARGIN = `${'\n'.repeat(17)}──── Preview ────\n`;

/** A read-only editor beside the text, for results that cannot be drawn in place. */
export class Pane {
  private opened: { uri: vscode.Uri; editor: Thenable<vscode.TextEditor> } | undefined;

  constructor(private readonly documents: ReadOnlyDocuments) {}

  get isOpen(): boolean {
    return this.opened !== undefined;
  }

  /** Shows the text, scrolled to `topLine` when it first opens. */
  show(text: string, topLine: number): void {
    if (this.opened) {
      this.documents.update(this.opened.uri, MARGIN + text);
      return;
    }
    // The manifest gives a file of this name a language of its own, with no line numbers.
    const uri = this.documents.add('Textwright Preview', MARGIN + text);
    const options = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false };
    this.opened = { uri, editor: vscode.window.showTextDocument(uri, options) };
    const top = new vscode.Range(topLine, 0, topLine, 0);
    this.opened.editor.then((editor) => editor.revealRange(top, vscode.TextEditorRevealType.AtTop), fail);
  }

  /** Empties it but keeps it open, so that the editors do not jump about while the user moves through a menu. */
  clear(): void {
    if (this.opened) this.documents.update(this.opened.uri, '');
  }

  async close(): Promise<void> {
    if (!this.opened) return;
    await Promise.allSettled([this.opened.editor]);
    await this.documents.close(this.opened.uri);
  }
}
