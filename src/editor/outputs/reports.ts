import * as vscode from 'vscode';
import { checkFitsAnEditor } from './outputs';
import { ReadOnlyDocuments } from './readOnlyDocuments';

const PLACE = /^Line (\d+)(?:, column (\d+))?/gm;

/** Only the links in reports call it, so the manifest does not list it. */
const REVEAL = '_textwright.revealPlace';

/** The text that a report is about, from one of its lines on. */
export interface Subject {
  readonly fromLine: number;
  readonly uri: vscode.Uri;
  readonly viewColumn?: vscode.ViewColumn | undefined;
}

/** Opens reports beside their text, with each `Line 12` a link back to it. */
export class Reports {
  readonly documents = new ReadOnlyDocuments('textwright-report');
  private readonly subjects = new Map<string, readonly Subject[]>();
  private readonly subscriptions = vscode.Disposable.from(
    this.documents,
    vscode.commands.registerCommand(REVEAL, (report: string, at: number, line: number, column: number) =>
      this.reveal(report, at, new vscode.Position(line - 1, column - 1)),
    ),
    vscode.languages.registerDocumentLinkProvider(
      { scheme: this.documents.scheme },
      { provideDocumentLinks: (report) => (this.subjects.get(report.uri.toString())?.length ? linksIn(report) : []) },
    ),
  );

  async show(title: string, text: string, subjects: readonly Subject[]): Promise<void> {
    checkFitsAnEditor(text);
    const uri = this.documents.add(title, text);
    for (const report of this.subjects.keys())
      if (!this.documents.has(vscode.Uri.parse(report))) this.subjects.delete(report);
    this.subjects.set(uri.toString(), subjects);
    const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    await vscode.window.showTextDocument(uri, vscode.window.activeTextEditor ? beside : {});
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async reveal(report: string, at: number, position: vscode.Position): Promise<void> {
    const source = this.subjects.get(report)?.findLast(({ fromLine }) => fromLine <= at);
    const selection = new vscode.Range(position, position);
    if (source) await vscode.window.showTextDocument(source.uri, { viewColumn: source.viewColumn, selection });
  }
}

function linksIn(report: vscode.TextDocument): vscode.DocumentLink[] {
  return Array.from(report.getText().matchAll(PLACE), ({ 0: text, 1: line, 2: column = 1, index }) => {
    const range = new vscode.Range(report.positionAt(index), report.positionAt(index + text.length));
    const query = encodeURIComponent(
      JSON.stringify([report.uri.toString(), range.start.line, Number(line), Number(column)]),
    );
    const target = vscode.Uri.from({ scheme: 'command', path: REVEAL, query });
    return Object.assign(new vscode.DocumentLink(range, target), { tooltip: 'Go to this line' });
  });
}
