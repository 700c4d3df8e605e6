import type * as vscode from 'vscode';
import { explained, prefixed } from '../core/error';
import { titleOf, type Request } from '../core/run/request';
import { checkSteps } from '../core/run/steps';
import { isReport, type Want } from '../worker/job';
import type { Runner } from '../worker/runner';
import { announce, inform, type Outcome } from './messages';
import { changesAnything, copyToClipboard, openInNewEditor, replaceText } from './outputs/outputs';
import type { Reports } from './outputs/reports';
import type { Reviews } from './outputs/reviews';
import { withProgress } from './progress';
import { nameOfPipeline } from './settings/savedPipelines';
import { setting } from './settings/settings';
import { contextOf } from './targets/context';
import { planRun } from './targets/plannedRun';
import { Snapshot } from './targets/snapshot';
import { wholeRange } from './targets/targets';
import { Turns } from './turns';

/** Carries a request through: steps → targets → core → output. */
export class Executor {
  private readonly turns = new Turns();

  constructor(
    private readonly runner: Runner,
    private readonly reports: Reports,
    private readonly reviews: Reviews,
  ) {}

  run(editor: vscode.TextEditor, request: Request): Promise<Outcome> {
    return this.turns.take(editor, () => this.runNow(editor, request));
  }

  private async runNow(editor: vscode.TextEditor, request: Request): Promise<Outcome> {
    const { document, selections } = editor;
    const title = titleOf(request);
    const { steps, targets } = planRun(editor, request);
    const source = request.pipeline === undefined ? undefined : nameOfPipeline(request.pipeline);
    explained(source, () => checkSteps(steps));

    if (targets.ranges.length === 0) {
      const message = `${title}: there is ${targets.name}.`;
      inform(message, { 'Run on the Whole Document': () => this.run(editor, { ...request, scope: 'document' }) });
      return { status: 'unchanged', message };
    }

    const snapshot = new Snapshot(document, targets.ranges, contextOf(editor, request.moment));
    const timeoutSeconds = setting('timeoutSeconds', document);
    const compute = <W extends Want>(want: W) =>
      withProgress(title, (signal) => this.runner.run(steps, snapshot.input, want, { signal, timeoutSeconds })).catch(
        (error: unknown) => {
          throw prefixed(error, source);
        },
      );

    if (request.output === 'clipboard') return copyToClipboard(title, await compute({ kind: 'text' }));
    if (request.output === 'newEditor') return openInNewEditor(title, await compute({ kind: 'text' }), document);
    if (isReport(steps)) {
      const { text, notes } = await compute({ kind: 'text' });
      if (text === '') return announce('unchanged', `${title}: nothing to report`, notes);
      await this.reports.show(title, text, editor);
      return announce('delivered', `${title}: the report is beside the text`, notes);
    }

    const plan = await compute({
      kind: 'edit',
      offsets: targets.selections.flatMap(({ anchor, active }) => [
        snapshot.offsetOf(anchor),
        snapshot.offsetOf(active),
      ]),
      isWholeDocument: targets.ranges[0]?.isEqual(wholeRange(document)) === true,
    });
    const pending = { editor, snapshot, selections, plan };
    if (request.output === 'replace' || !changesAnything(pending)) return replaceText(title, pending);
    await this.reviews.open(title, pending, () => replaceText(title, pending));
    return announce('delivered', `${title}: review the change, then Apply or Discard it`);
  }
}
