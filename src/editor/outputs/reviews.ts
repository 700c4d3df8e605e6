import * as vscode from 'vscode';
import { applyChanges } from '../../core/edits/changes';
import { TextwrightError } from '../../core/error';
import { announce, type Outcome } from '../messages';
import { bringIntoView, urisOf } from '../tabs';
import { Bookmark } from '../targets/bookmark';
import { openDiff, updateDiff, type Diff, type Sides } from './diffs';
import { changesLineEnding, checkStillCurrent, type PendingEdit } from './landing';
import { checkFitsAnEditor, nameOfLineEnding, replaceText } from './outputs';
import { fileNameOf, ReadOnlyDocuments } from './readOnlyDocuments';
import { languageOfResult } from './resultLanguage';

/** Works an edit out again, on the document as it is. */
export type Replan = (selected: Bookmark) => Promise<PendingEdit>;

interface Review {
  readonly title: string;
  readonly sides: Sides;
  readonly selected: Bookmark;
  /** The edit that the diff shows, or is about to. */
  shown: Promise<PendingEdit>;
}

/** Edits that wait in a diff for Apply or Discard. Closing the diff discards. */
export class Reviews {
  private readonly documents = new ReadOnlyDocuments('textwright-review');
  private readonly reviews = new Set<Review>();
  private readonly subscriptions = vscode.Disposable.from(
    this.documents,
    vscode.window.tabGroups.onDidChangeTabs(() => {
      for (const review of this.reviews) if (!this.documents.has(review.sides[1])) this.forget(review);
    }),
  );

  async open(title: string, pending: PendingEdit, replan: Replan): Promise<Outcome> {
    checkStillCurrent(pending.snapshot);
    const selected = new Bookmark(pending.editor, pending.selections);
    try {
      const sides = await openDiff(this.documents, await diffOf(title, pending));
      const review = { title, sides, selected, shown: Promise.resolve(pending) };
      this.reviews.add(review);
      // Opening the diff takes the focus, which may save the document, and a save may edit it.
      const catchUp = () => (review.shown = review.shown.then((shown) => this.caughtUp(review, shown, replan)));
      selected.onDidSave(catchUp);
      if (selected.wasJustSaved) void catchUp();
    } catch (error) {
      selected.dispose();
      throw error;
    }
    return announce('delivered', `${title}: review the change, then Apply or Discard it`);
  }

  async apply(uri: vscode.Uri | undefined): Promise<Outcome> {
    const review = this.find(uri);
    const pending = await review.shown;
    await this.documents.close(review.sides[1]);
    checkStillCurrent(pending.snapshot);
    await bringIntoView(pending.editor);
    return replaceText(review.title, pending);
  }

  async discard(uri: vscode.Uri | undefined): Promise<Outcome> {
    await this.documents.close(this.find(uri).sides[1]);
    return announce('cancelled', 'Discarded: nothing was changed');
  }

  dispose(): void {
    for (const review of this.reviews) this.forget(review);
    this.subscriptions.dispose();
  }

  /** If the steps fail on the new text, the old edit stays in the diff, and Apply refuses it. */
  private async caughtUp({ title, sides, selected }: Review, shown: PendingEdit, replan: Replan) {
    if (shown.snapshot.isCurrent) return shown;
    try {
      const pending = await replan(selected);
      await updateDiff(this.documents, sides, await diffOf(title, pending));
      return pending;
    } catch {
      return shown;
    }
  }

  /** The review whose button was pressed, or else the one in the active tab. */
  private find(uri: vscode.Uri | undefined): Review {
    const tab = vscode.window.tabGroups.activeTabGroup.activeTab;
    const shown = (uri ? [uri] : tab ? urisOf(tab) : []).map(String);
    const review = [...this.reviews].find(({ sides }) => shown.includes(sides[1].toString()));
    if (!review) throw new TextwrightError('There is no change under review here.');
    return review;
  }

  private forget(review: Review): void {
    review.selected.dispose();
    this.reviews.delete(review);
  }
}

async function diffOf(title: string, pending: PendingEdit): Promise<Diff> {
  const { snapshot, plan, steps } = pending;
  const { document, input } = snapshot;
  const name = fileNameOf(document);
  const texts = [document.getText(), snapshot.documentWith(applyChanges(input.text, plan.changes))] as const;
  checkFitsAnEditor(texts[1]);
  const isWhole = input.targets[0]?.start === 0 && input.targets[0].end === texts[0].length;
  const language = isWhole ? await languageOfResult(steps, document) : document.languageId;
  // No diff marks a line ending.
  const ending = changesLineEnding(pending) ? `, line endings to ${nameOfLineEnding(plan.lineEnding)}` : '';
  return { name, title: `${name}: ${title}${ending} (review)`, texts, languages: [document.languageId, language] };
}
