import type * as vscode from 'vscode';
import { titleOf, type Request } from '../core/run/request';
import { isReport } from '../worker/job';
import type { Runner } from '../worker/runner';
import { announce, inform, type Outcome } from './messages';
import { Stale } from './outputs/landing';
import { changesAnything, copyToClipboard, openInNewEditor, replaceText } from './outputs/outputs';
import type { Reports } from './outputs/reports';
import type { Reviews } from './outputs/reviews';
import { bringIntoView } from './tabs';
import { Bookmark } from './targets/bookmark';
import { thisMoment } from './targets/context';
import { Turns } from './turns';
import { Work } from './work';

/** Carries a request through: steps → targets → core → output. */
export class Executor {
  private readonly turns = new Turns();

  constructor(
    private readonly runner: Runner,
    private readonly reports: Reports,
    private readonly reviews: Reviews,
  ) {}

  run(editor: vscode.TextEditor, request: Request): Promise<Outcome> {
    return this.turns.take(editor, async () => {
      const selected = new Bookmark(editor);
      try {
        return await this.runPastSaves(selected, { ...request, moment: request.moment ?? thisMoment() });
      } finally {
        selected.dispose();
      }
    });
  }

  isBusyWith(document: vscode.TextDocument): boolean {
    return this.turns.isTaken(document);
  }

  /** A save may trim or format the document while the work runs. The work is then done again. */
  private async runPastSaves(selected: Bookmark, request: Request): Promise<Outcome> {
    for (;;) {
      const { version } = selected.document;
      try {
        return await this.runOnce(selected, request);
      } catch (error) {
        if (!(error instanceof Stale && selected.wasJustSaved && selected.document.version !== version)) throw error;
      }
    }
  }

  private async runOnce(selected: Bookmark, request: Request): Promise<Outcome> {
    const { editor, document } = selected;
    const title = titleOf(request);
    const work = await Work.prepare(this.runner, selected, request);
    const { steps, targets } = work;

    if (targets.ranges.length === 0) {
      const message = `${title}: there is ${targets.name}.`;
      const runOnAll = async () => this.run(await bringIntoView(editor), { ...request, scope: 'document' });
      inform(message, { 'Run on the Whole Document': runOnAll });
      return { status: 'unchanged', message };
    }

    if (request.output === 'clipboard') return copyToClipboard(title, await work.asText());
    if (request.output === 'newEditor') return openInNewEditor(title, await work.asText(), steps, document);
    if (isReport(steps)) {
      const { text, notes } = await work.asText();
      if (text === '') return announce('unchanged', `${title}: nothing to report`, notes);
      await this.reports.show(title, text, [{ fromLine: 0, uri: document.uri, viewColumn: editor.viewColumn }]);
      return announce('delivered', `${title}: the report is beside the text`, notes);
    }

    const pending = await work.asEdit();
    if (request.output === 'replace' || !changesAnything(pending)) return replaceText(title, pending);
    return this.reviews.open(title, pending, async (moved) =>
      (await Work.prepare(this.runner, moved, request)).asEdit(),
    );
  }
}
