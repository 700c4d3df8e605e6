import * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import { fail, type Outcome } from './messages';
import { inView } from './tabs';

const { Keyboard, Mouse } = vscode.TextEditorSelectionChangeKind;

/** Runs on one document take turns, so that a key held down acts each time on the result of the time before. */
export class Turns {
  private readonly last = new WeakMap<vscode.TextDocument, Promise<Outcome>>();
  private lastOnFiles: Promise<unknown> = Promise.resolve();

  take(editor: vscode.TextEditor, run: () => Promise<Outcome>): Promise<Outcome> {
    const outcome = waitUnmoved(editor, this.last.get(editor.document)).then(run).catch(fail);
    this.last.set(editor.document, outcome);
    return outcome.finally(() => {
      if (this.last.get(editor.document) === outcome) this.last.delete(editor.document);
    });
  }

  /** Runs on files take turns among themselves, since they may share some. */
  takeOnFiles(run: () => Promise<Outcome>): Promise<Outcome> {
    return (this.lastOnFiles = this.lastOnFiles.then(run).catch(fail));
  }

  isTaken(document: vscode.TextDocument): boolean {
    return this.last.has(document);
  }
}

/** If the user moves on during the wait, the selections are no longer those that the command was meant for. */
async function waitUnmoved(editor: vscode.TextEditor, before: Promise<Outcome> | undefined): Promise<void> {
  const { version } = editor.document;
  const moves: unknown[] = [];
  const watching = vscode.window.onDidChangeTextEditorSelection(({ textEditor, kind }) => {
    if (textEditor === editor && (kind === Keyboard || kind === Mouse)) moves.push(kind);
  });
  await before;
  watching.dispose();
  if (moves.length > 0 || (editor.document.version !== version && inView(editor) !== editor)) {
    throw new TextwrightError('The selection moved while an earlier command was at work, so this one was not run.');
  }
}
