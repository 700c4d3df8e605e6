import * as vscode from 'vscode';
import { fail } from '../../editor/messages';
import type { ReadOnlyDocuments } from '../../editor/outputs/readOnlyDocuments';
import { PLAIN_TEXT } from '../../editor/outputs/resultLanguage';
import { allTabs } from '../../editor/tabs';

/** The manifest gives a file of this name a language of its own, which wraps its lines. */
const NAME = 'Textwright Preview';
const OWN_LANGUAGE = 'textwright-preview';
/** Beside the text, the menu covers the top left of the pane and its tab, so the result starts about where it ends. */
const LINES_UNDER_MENU = 17;
/** A pane too short for both scrolls, so as to show this much of the result. */
const LINES_IN_VIEW = 8;

export interface Shown {
  readonly text: string;
  readonly language: string;
  /** The line of the text to scroll to. */
  readonly topLine: number;
}

/** A read-only editor beside the text, for results that cannot be drawn in place. */
export class Pane {
  private opened: { uri: vscode.Uri; editor: Thenable<vscode.TextEditor>; madeGroup: Thenable<boolean> } | undefined;
  private shown: Shown = { text: '', language: PLAIN_TEXT, topLine: 0 };
  private readonly margin = workbenchSetting('openSideBySideDirection') === 'down' ? 0 : LINES_UNDER_MENU;
  /** It is drawn, since as text it would be no part of the result's language. */
  private readonly heading = vscode.window.createTextEditorDecorationType({
    after: { contentText: '──── Preview ────', color: new vscode.ThemeColor('editorLineNumber.foreground') },
  });
  private readonly watching = vscode.workspace.onDidChangeTextDocument(({ document }) => {
    if (document.uri.toString() === this.opened?.uri.toString()) this.arrange();
  });

  constructor(private readonly documents: ReadOnlyDocuments) {}

  get isOpen(): boolean {
    return this.opened !== undefined;
  }

  show(shown: Shown): void {
    this.shown = shown;
    const text = '\n'.repeat(this.margin + 1) + shown.text;
    if (this.opened) this.documents.update(this.opened.uri, text);
    else this.open(text);
    this.arrange();
  }

  /** Empties it but keeps it open, so that the editors do not jump about while the user moves through a menu. */
  clear(): void {
    if (this.opened) this.show({ ...this.shown, text: '', topLine: 0 });
  }

  async close(): Promise<void> {
    const { opened } = this;
    this.opened = undefined;
    vscode.Disposable.from(this.watching, this.heading).dispose();
    if (!opened) return;
    const madeGroup = await opened.madeGroup;
    const { group } = this.documents.tabsOf(opened.uri)[0] ?? {};
    // With `closeEmptyGroups` off, closing the tab alone would leave its group behind.
    if (madeGroup && group?.tabs.length === 1) await vscode.window.tabGroups.close(group, true);
    else await this.documents.close(opened.uri);
  }

  private open(text: string): void {
    const uri = this.documents.add(NAME, text);
    const groups = vscode.window.tabGroups.all.length;
    const options = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true, preview: false };
    const editor = vscode.window.showTextDocument(uri, options);
    const madeGroup = () => vscode.window.tabGroups.all.length > groups;
    this.opened = { uri, editor, madeGroup: editor.then(madeGroup, madeGroup) };
  }

  private arrange(): void {
    const arranged = this.opened?.editor.then(async (editor) => {
      const language = this.shown.language === PLAIN_TEXT ? OWN_LANGUAGE : this.shown.language;
      if (this.isOpen && editor.document.languageId !== language)
        await vscode.languages.setTextDocumentLanguage(editor.document, language);
      if (!this.isOpen || !vscode.window.visibleTextEditors.includes(editor)) return;
      const { topLine } = this.shown;
      const first = topLine + this.margin;
      editor.options = { lineNumbers: vscode.TextEditorLineNumbersStyle.Off };
      editor.setDecorations(this.heading, [new vscode.Range(this.margin, 0, this.margin, 0)]);
      editor.revealRange(new vscode.Range(topLine, 0, topLine, 0), vscode.TextEditorRevealType.AtTop);
      editor.revealRange(new vscode.Range(first, 0, first + LINES_IN_VIEW, 0));
      editor.revealRange(new vscode.Range(first + 1, 0, first + 1, 0));
    });
    arranged?.then(undefined, (error: unknown) => this.isOpen && fail(error));
  }
}

/** At the limit of `workbench.editor.limit`, VS Code would close one of the user's tabs to open the pane. */
export function hasRoomForPane(): boolean {
  if (workbenchSetting('limit.enabled') !== true) return true;
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const others = all.filter((group) => group !== activeTabGroup).map(({ tabs }) => tabs);
  const counted = workbenchSetting('limit.perEditorGroup') === true ? others : [allTabs()];
  return counted.every(({ length }) => length < Number(workbenchSetting('limit.value')));
}

function workbenchSetting(name: string): unknown {
  return vscode.workspace.getConfiguration('workbench.editor').get(name);
}
