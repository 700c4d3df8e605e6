import * as vscode from 'vscode';
import { setting } from '../../editor/settings/settings';
import type { Bookmark } from '../../editor/targets/bookmark';
import type { GivenLine } from '../../worker/lessons';
import { newTextStyle } from '../preview/decorations';
import { visibleRange } from '../preview/excerpt';
import { captionsFor, COLORS, type Captioned } from './captions';
import { LINES_UNDER_BOX } from './wording';
import { standingsOf, type Learned, type Page } from './worksheet';

/** Of each kind. The editor slows down under many more. */
const MAX_MARKS = 500;

/**
 * Shows in the editor which line is open, what each becomes, and which are in question. A result is drawn whole, since
 * the usual preview, word by word, cannot be read once the words change places.
 */
export class Marks {
  private readonly types = {
    open: decoration({ border: '1px solid', borderColor: new vscode.ThemeColor('focusBorder'), isWholeLine: true }),
    old: decoration({ textDecoration: 'line-through', opacity: '0.7' }),
    caption: decoration({ before: newTextStyle() }),
    misfit: decoration({ overviewRulerColor: new vscode.ThemeColor(COLORS.misfit) }),
    doubt: decoration({ overviewRulerColor: new vscode.ThemeColor(COLORS.doubt) }),
  };
  private readonly scrolling = vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
    if (textEditor === this.selected.editor) this.drawInView();
  });
  private learned: Learned | undefined;
  /** What was in view before the editor was first scrolled to a line. */
  private leftView: vscode.Range | undefined;

  constructor(private readonly selected: Bookmark) {}

  /** Frames a line, and brings it into view. */
  point(text: string, { lines }: Page): void {
    const { editor } = this.selected;
    const range = this.rangeOf(lines.find((line) => line.text === text));
    editor.setDecorations(this.types.open, range ? [range] : []);
    if (!range) return;
    const view = visibleRange(editor);
    const firstInSight = view.start.line === 0 ? 0 : view.start.line + LINES_UNDER_BOX;
    if (range.start.line >= firstInSight && editor.visibleRanges.some((part) => part.contains(range.start))) return;
    this.leftView ??= view;
    editor.revealRange(range.with({ end: range.start }), vscode.TextEditorRevealType.InCenter);
  }

  draw(learned: Learned): void {
    this.learned = learned;
    const rangesOf = (indexes: readonly number[] = []) =>
      indexes.slice(0, MAX_MARKS).flatMap((index) => this.rangeOf(learned.page.lines[index]) ?? []);
    this.selected.editor.setDecorations(this.types.misfit, rangesOf(learned.lesson?.misfits));
    this.selected.editor.setDecorations(this.types.doubt, rangesOf(learned.lesson?.doubts));
    this.drawInView();
  }

  dispose(): void {
    vscode.Disposable.from(this.scrolling, ...Object.values(this.types)).dispose();
    if (this.leftView) this.selected.editor.revealRange(this.leftView, vscode.TextEditorRevealType.InCenter);
  }

  private drawInView(): void {
    const { editor } = this.selected;
    const lines = this.learned ? this.inView(this.learned).slice(0, MAX_MARKS) : [];
    const changed = lines.filter(({ result }) => result !== undefined).map(({ range }) => range);
    editor.setDecorations(this.types.old, changed);
    editor.setDecorations(this.types.caption, captionsFor(editor, lines));
  }

  private inView({ lesson, page }: Learned): Captioned[] {
    if (!lesson) return [];
    const { editor, document } = this.selected;
    const { start, end } = visibleRange(editor);
    const showsResults = setting('preview', document);
    const standingOf = standingsOf([], lesson);
    return page.lines.flatMap((given, index) => {
      const { text, line = 0 } = given;
      const range = line > start.line && line <= end.line + 1 ? this.rangeOf(given) : undefined;
      if (!range) return [];
      const [standing, result] = [standingOf(text, index), lesson.results[index]];
      // Earlier steps may have changed a line that this one leaves alone.
      const isNew = showsResults && result !== document.getText(range);
      return { range, standing, result: isNew ? result : undefined };
    });
  }

  private rangeOf(given: GivenLine | undefined): vscode.Range | undefined {
    const { document } = this.selected;
    if (given?.line === undefined || given.line > document.lineCount) return undefined;
    const { text, line, column } = given;
    if (column === undefined) return document.lineAt(line - 1).range;
    return new vscode.Range(line - 1, column - 1, line - 1, column - 1 + text.length);
  }
}

function decoration(options: vscode.DecorationRenderOptions): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType(options);
}
