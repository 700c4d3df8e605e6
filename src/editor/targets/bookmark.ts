import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { inView } from '../tabs';
import { areSame, type Selected } from './targets';

/** What was selected when a command began. While it asks, the user may click elsewhere, say to copy a list. */
export class Bookmark implements Selected {
  readonly document: vscode.TextDocument;
  readonly selections: readonly vscode.Selection[];
  private readonly version: number;

  constructor(private readonly firstEditor: vscode.TextEditor) {
    this.document = firstEditor.document;
    this.selections = firstEditor.selections;
    this.version = this.document.version;
  }

  get isCurrent(): boolean {
    return !this.document.isClosed && this.document.version === this.version;
  }

  get editor(): vscode.TextEditor {
    return inView(this.firstEditor) ?? this.firstEditor;
  }

  checkCurrent(): void {
    if (!this.isCurrent) throw new TextwrightError('The document changed while Textwright was asking.');
  }

  /** Brings the document into view, with those selections. */
  async goBack(): Promise<vscode.TextEditor> {
    const { document, firstEditor, selections } = this;
    const editor = inView(firstEditor) ?? (await vscode.window.showTextDocument(document, firstEditor.viewColumn));
    if (!areSame(editor.selections, selections)) editor.selections = selections;
    return editor;
  }
}
