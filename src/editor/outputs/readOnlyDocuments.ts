import * as vscode from 'vscode';
import { allTabs, urisOf } from '../tabs';

/** Texts shown in editors that cannot be edited and close without a prompt: reports, diffs and previews. */
export class ReadOnlyDocuments {
  private readonly texts = new Map<string, string>();
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable;
  private made = 0;

  constructor(readonly scheme: string) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      vscode.workspace.registerTextDocumentContentProvider(scheme, {
        onDidChange: this.changed.event,
        provideTextDocumentContent: (uri) => this.texts.get(uri.toString()),
      }),
      vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
        for (const uri of closed.flatMap(urisOf)) if (this.tabsOf(uri).length === 0) this.texts.delete(uri.toString());
      }),
    );
  }

  /** `name` is the tab's label. */
  add(name: string, text: string): vscode.Uri {
    const path = `/${name.replace(/[/\\]/g, ' ')}`;
    const uri = vscode.Uri.from({ scheme: this.scheme, path, query: `${Date.now()}-${++this.made}` });
    this.texts.set(uri.toString(), text);
    return uri;
  }

  has(uri: vscode.Uri): boolean {
    return this.texts.has(uri.toString());
  }

  update(uri: vscode.Uri, text: string): void {
    this.texts.set(uri.toString(), text);
    this.changed.fire(uri);
  }

  tabsOf(uri: vscode.Uri): vscode.Tab[] {
    return allTabs().filter((tab) => urisOf(tab).some((shown) => shown.toString() === uri.toString()));
  }

  async close(uri: vscode.Uri): Promise<void> {
    await vscode.window.tabGroups.close(this.tabsOf(uri), true);
  }

  dispose(): void {
    this.subscriptions.dispose();
  }
}

export function fileNameOf({ uri }: vscode.TextDocument): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}
