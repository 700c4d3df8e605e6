import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { bringIntoView, inView } from '../tabs';
import { followEdit } from './following';
import { areSame, type Selected } from './targets';

/**
 * What was selected when a command began. Meanwhile the user may click elsewhere, say to copy a list, and the document
 * may be edited, as by a save when it loses the focus. The selections follow such edits until this is disposed.
 */
export class Bookmark implements Selected {
  readonly document: vscode.TextDocument;
  private followed: readonly vscode.Selection[];
  private readonly hadText: boolean;
  private savedVersion: number | undefined;
  private readonly edited = new vscode.EventEmitter<void>();
  private readonly saved = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable;

  readonly onDidEdit = this.edited.event;
  /** Fires once a save has made its own edits, and may do so twice. */
  readonly onDidSave = this.saved.event;

  constructor(
    private readonly firstEditor: vscode.TextEditor,
    selections = firstEditor.selections,
  ) {
    const { document } = firstEditor;
    const noteSave = (saved: vscode.TextDocument) => {
      if (saved !== document) return;
      this.savedVersion = document.version;
      this.saved.fire();
    };
    this.document = document;
    this.followed = selections;
    this.hadText = selections.some(hasText);
    this.subscriptions = vscode.Disposable.from(
      this.edited,
      this.saved,
      vscode.workspace.onDidChangeTextDocument((event) => {
        if (event.document !== document || event.contentChanges.length === 0) return;
        this.followed = followEdit(this.followed, event);
        this.edited.fire();
      }),
      // Extensions hear that a document will be saved only after VS Code has trimmed and formatted it.
      vscode.workspace.onWillSaveTextDocument((event) => noteSave(event.document)),
      vscode.workspace.onDidSaveTextDocument(noteSave),
    );
  }

  /** They always lie within the document as it is. */
  get selections(): readonly vscode.Selection[] {
    return this.followed;
  }

  /** Why there is nothing left to act on, if so. With its selections gone, a run would take the whole document. */
  get loss(): string | undefined {
    if (this.document.isClosed) return 'The document was closed in the meantime';
    const isGone = this.hadText && !this.followed.some(hasText);
    return isGone ? 'The document changed in the meantime, and the selected text is gone' : undefined;
  }

  /** Whether the last thing to happen to the document was a save. */
  get wasJustSaved(): boolean {
    return this.savedVersion === this.document.version;
  }

  get editor(): vscode.TextEditor {
    return inView(this.firstEditor) ?? this.firstEditor;
  }

  checkNotLost(): void {
    if (this.loss !== undefined) throw new TextwrightError(`${this.loss}.`);
  }

  /** Brings the document into view, with those selections. */
  async goBack(): Promise<vscode.TextEditor> {
    const editor = await bringIntoView(this.firstEditor);
    if (!areSame(editor.selections, this.selections)) editor.selections = this.selections;
    return editor;
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

function hasText({ isEmpty }: vscode.Selection): boolean {
  return !isEmpty;
}
