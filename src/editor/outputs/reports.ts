import * as vscode from 'vscode';
import { checkFitsAnEditor } from './outputs';
import { ReadOnlyDocuments } from './readOnlyDocuments';

const PLACE = /^Line (\d+)(?:, column (\d+))?/gm;

/** Only the links in reports call it, so the manifest does not list it. */
const REVEAL = '_textwright.revealPlace';

/** Opens reports beside their text, with each `Line 12` a link back to it. */
export class Reports {
  readonly documents = new ReadOnlyDocuments('textwright-report');
  private readonly sources = new Map<string, { uri: vscode.Uri; viewColumn: vscode.ViewColumn | undefined }>();
  private readonly subscriptions = vscode.Disposable.from(
    this.documents,
    vscode.commands.registerCommand(REVEAL, (report: string, line: number, column: number) =>
      this.reveal(report, new vscode.Position(line - 1, column - 1)),
    ),
    vscode.languages.registerDocumentLinkProvider({ scheme: this.documents.scheme }, { provideDocumentLinks: linksIn }),
  );

  async show(title: string, text: string, { document, viewColumn }: vscode.TextEditor): Promise<void> {
    checkFitsAnEditor(text);
    const uri = this.documents.add(title, text);
    for (const report of this.sources.keys())
      if (!this.documents.has(vscode.Uri.parse(report))) this.sources.delete(report);
    this.sources.set(uri.toString(), { uri: document.uri, viewColumn });
    await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async reveal(report: string, position: vscode.Position): Promise<void> {
    const source = this.sources.get(report);
    const selection = new vscode.Range(position, position);
    if (source) await vscode.window.showTextDocument(source.uri, { viewColumn: source.viewColumn, selection });
  }
}

function linksIn(report: vscode.TextDocument): vscode.DocumentLink[] {
  return Array.from(report.getText().matchAll(PLACE), ({ 0: text, 1: line, 2: column = 1, index }) => {
    const query = encodeURIComponent(JSON.stringify([report.uri.toString(), Number(line), Number(column)]));
    const range = new vscode.Range(report.positionAt(index), report.positionAt(index + text.length));
    const target = vscode.Uri.from({ scheme: 'command', path: REVEAL, query });
    return Object.assign(new vscode.DocumentLink(range, target), { tooltip: 'Go to this line' });
  });
}
