import * as vscode from 'vscode';
import type { Change } from '../../core/edits/changes';
import { shorten } from '../../core/text/graphemes';
import type { Bookmark } from '../../editor/targets/bookmark';
import type { Snapshot } from '../../editor/targets/snapshot';

const MAX_CHARACTERS = 400;

/** Draws changes over the text, the old struck through and the new beside it. The document is not touched. */
export class Decorations {
  // The diff editor's colours: only high-contrast themes have the borders.
  private readonly type = vscode.window.createTextEditorDecorationType({
    textDecoration: 'line-through',
    backgroundColor: new vscode.ThemeColor('diffEditor.removedTextBackground'),
    outline: '1px dashed',
    outlineColor: new vscode.ThemeColor('diffEditor.removedTextBorder'),
    after: newTextStyle(),
  });

  constructor(private readonly selected: Bookmark) {}

  draw(snapshot: Snapshot, marks: readonly Change[]): void {
    const decorations = marks.map((mark) => ({
      range: snapshot.rangeOf(mark),
      renderOptions: mark.text === '' ? undefined : { after: { contentText: inSight(mark.text) } },
    }));
    this.selected.editor.setDecorations(this.type, decorations);
  }

  clear(): void {
    this.selected.editor.setDecorations(this.type, []);
  }

  dispose(): void {
    this.type.dispose();
  }
}

export function newTextStyle(): vscode.ThemableDecorationAttachmentRenderOptions {
  return {
    color: new vscode.ThemeColor('editor.foreground'),
    backgroundColor: new vscode.ThemeColor('textwright.previewBackground'),
    border: '1px solid',
    borderColor: new vscode.ThemeColor('diffEditor.insertedTextBorder'),
  };
}

/** The new text is drawn by CSS, which would fold runs of spaces and drop control characters. */
export function inSight(text: string): string {
  return shorten(text, MAX_CHARACTERS)
    .replaceAll(' ', '\u00a0')
    .replaceAll('\t', '⇥')
    .replaceAll('\n', '⏎')
    .replace(/[\p{Cc}\u2028\u2029]/gu, '�');
}
