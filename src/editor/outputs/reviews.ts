import * as vscode from 'vscode';
import { applyChanges } from '../../core/edits/changes';
import { TextwrightError } from '../../core/error';
import { announce, type Outcome } from '../messages';
import { urisOf } from '../tabs';
import { checkStillCurrent, type PendingEdit } from './landing';
import { fileNameOf, ReadOnlyDocuments } from './readOnlyDocuments';

interface Review {
  readonly uri: vscode.Uri;
  readonly pending: PendingEdit;
  readonly apply: () => Promise<Outcome>;
}

/** Edits that wait in a diff for Apply or Discard. Closing the diff discards. */
export class Reviews {
  private readonly documents = new ReadOnlyDocuments('textwright-review');
  private reviews: Review[] = [];
  private readonly subscriptions = vscode.Disposable.from(
    this.documents,
    vscode.window.tabGroups.onDidChangeTabs(() => {
      this.reviews = this.reviews.filter(({ uri }) => this.documents.has(uri));
    }),
  );

  async open(title: string, pending: PendingEdit, apply: Review['apply']): Promise<void> {
    const { snapshot, plan } = pending;
    checkStillCurrent(snapshot);
    const name = fileNameOf(snapshot.document);
    const after = snapshot.documentWith(applyChanges(snapshot.input.text, plan.changes));
    const uri = await this.documents.diff(name, snapshot.document.getText(), after, `${name}: ${title} (review)`);
    this.reviews.push({ uri, pending, apply });
  }

  async apply(uri: vscode.Uri | undefined): Promise<Outcome> {
    const { pending, apply } = await this.close(uri);
    checkStillCurrent(pending.snapshot);
    await vscode.window.showTextDocument(pending.snapshot.document, pending.editor.viewColumn);
    return apply();
  }

  async discard(uri: vscode.Uri | undefined): Promise<Outcome> {
    await this.close(uri);
    return announce('cancelled', 'Discarded: nothing was changed');
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  /** Closes the review whose button was pressed, or else the one in the active tab. */
  private async close(uri: vscode.Uri | undefined): Promise<Review> {
    const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
    const shown = (uri ? [uri] : tab ? urisOf(tab) : []).map(String);
    const review = this.reviews.find((candidate) => shown.includes(candidate.uri.toString()));
    if (!review) throw new TextwrightError('There is no change under review here.');
    await this.documents.close(review.uri);
    return review;
  }
}
