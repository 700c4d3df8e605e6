import * as vscode from 'vscode';
import type { Lesson } from '../../core/learn/lesson';
import type { Bookmark } from '../../editor/targets/bookmark';
import type { GivenLine } from '../../worker/lessons';
import type { Page } from './tutor';
import { LABELS } from './wording';

/** Of each kind. The editor slows down under many more. */
const MAX_MARKS = 1000;
/** About how many lines at the top of an editor lie under an input box. */
const LINES_UNDER_BOX = 4;

/** Shows in the editor which line is open, and which are in question. */
export class Marks {
  private readonly open = vscode.window.createTextEditorDecorationType({
    border: '1px solid',
    borderColor: new vscode.ThemeColor('focusBorder'),
    isWholeLine: true,
  });
  private readonly misfit = labelled(LABELS.misfit, 'editorWarning.foreground');
  private readonly doubt = labelled(LABELS.doubt, 'editorInfo.foreground');
  /** What was in view before the editor was first scrolled to a line. */
  private leftView: vscode.Range | undefined;

  constructor(private readonly selected: Bookmark) {}

  /** Frames a line, and brings it into view. */
  point(text: string, { lines }: Page): void {
    const { editor } = this.selected;
    const [range] = this.rangesOf([lines.find((line) => line.text === text)]);
    editor.setDecorations(this.open, range ? [range] : []);
    const view = editor.visibleRanges.reduce<vscode.Range | undefined>(
      (all, part) => part.union(all ?? part),
      undefined,
    );
    if (!range || !view) return;
    const firstInSight = view.start.line === 0 ? 0 : view.start.line + LINES_UNDER_BOX;
    if (range.start.line >= firstInSight && range.start.line <= view.end.line) return;
    this.leftView ??= view;
    editor.revealRange(range.with({ end: range.start }), vscode.TextEditorRevealType.InCenter);
  }

  draw(lesson: Lesson | undefined, { lines }: Page): void {
    const mark = (type: vscode.TextEditorDecorationType, indexes: readonly number[] = []) => {
      const marked = indexes.slice(0, MAX_MARKS).map((index) => lines[index]);
      this.selected.editor.setDecorations(type, this.rangesOf(marked));
    };
    mark(this.misfit, lesson?.misfits);
    mark(this.doubt, lesson?.doubts);
  }

  clear(): void {
    for (const type of [this.misfit, this.doubt]) this.selected.editor.setDecorations(type, []);
  }

  dispose(): void {
    vscode.Disposable.from(this.open, this.misfit, this.doubt).dispose();
    if (this.leftView) this.selected.editor.revealRange(this.leftView, vscode.TextEditorRevealType.InCenter);
  }

  private rangesOf(lines: readonly (GivenLine | undefined)[]): vscode.Range[] {
    const { document } = this.selected;
    return lines.flatMap((given) => {
      if (given?.line === undefined || given.line > document.lineCount) return [];
      const { text, line, column } = given;
      if (column === undefined) return document.lineAt(line - 1).range;
      return new vscode.Range(line - 1, column - 1, line - 1, column - 1 + text.length);
    });
  }
}

function labelled(label: string, colorId: string): vscode.TextEditorDecorationType {
  const color = new vscode.ThemeColor(colorId);
  return vscode.window.createTextEditorDecorationType({
    overviewRulerColor: color,
    overviewRulerLane: vscode.OverviewRulerLane.Right,
    after: { contentText: `◂ ${label}`, color, fontStyle: 'italic', margin: '0 1ch' },
  });
}
