import * as vscode from 'vscode';
import { TextwrightError } from '../core/error';
import { TEXT_OUTPUTS, titleOf, type Request } from '../core/run/request';
import { isReport, wholeInput } from '../worker/job';
import type { Runner } from '../worker/runner';
import { listFiles } from './files/listing';
import { joinTexts, replaceInFiles, reviewFiles, withSkipped } from './files/outputs';
import { paced } from './files/pacing';
import { FileReader } from './files/reading';
import { FilesWork } from './files/work';
import { announce, inform, type Outcome } from './messages';
import { Stale } from './outputs/landing';
import { changesAnything, copyToClipboard, openInNewEditor, replaceText, type TextResult } from './outputs/outputs';
import { findName, renameTo } from './outputs/renaming';
import type { Reports, Subject } from './outputs/reports';
import type { Reviews } from './outputs/reviews';
import type { Resource } from './settings/settings';
import { bringIntoView } from './tabs';
import { Bookmark } from './targets/bookmark';
import { contextFor, momentFor, thisMoment } from './targets/context';
import { Turns } from './turns';
import { ReadySteps, stepsFor, Work } from './work';

/** Carries a request through: input → steps → targets → core → output. */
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
        return await this.runPastSaves(selected, { ...request, moment: request.moment ?? (await momentFor(request)) });
      } finally {
        selected.dispose();
      }
    });
  }

  /** For a request from the clipboard to somewhere that needs no editor. */
  async runWithoutEditor(request: Request): Promise<Outcome> {
    const ready = new ReadySteps(this.runner, { ...request, steps: await stepsFor(request, undefined) }, undefined);
    const context = contextFor(undefined, '\n', request.moment ?? (await momentFor(request)));
    return this.deliverText(ready.request, await ready.run(wholeInput('', context), { kind: 'text' }), undefined, []);
  }

  runOnFiles(request: Request & { readonly files: readonly string[] }): Promise<Outcome> {
    return this.turns.takeOnFiles(async () => {
      const title = titleOf(request);
      const { tally, made } = await paced(title, async (pace) => {
        const source = {
          files: await listFiles(request.files, pace),
          reader: await FileReader.create(!givesText(request)),
        };
        const work = new FilesWork(this.runner, { ...request, moment: request.moment ?? thisMoment() }, source, pace);
        return { tally: work.tally, made: givesText(request) ? await joinTexts(work) : await work.asEdits() };
      });
      let outcome;
      if ('text' in made)
        outcome = await this.deliverText(request, { ...made, notes: tally.notes }, undefined, made.subjects);
      else if (request.output === 'diff' && made.length > 0) outcome = reviewFiles(title, made, tally);
      else outcome = await replaceInFiles(title, made, tally);
      return withSkipped(outcome, tally, this.reports);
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
    if (request.output === 'rename') return this.rename(selected, request);
    const work = await Work.prepare(this.runner, selected, request);
    const { steps, targets } = work;

    if (targets.ranges.length === 0) {
      const message = `${title}: there is ${targets.name}.`;
      const runOnAll = async () => this.run(await bringIntoView(editor), { ...request, scope: 'document' });
      inform(message, { 'Run on the Whole Document': runOnAll });
      return { status: 'unchanged', message };
    }

    if (givesText(request)) {
      const isOwn = request.input === 'editor';
      const subjects = isOwn ? [{ fromLine: 0, uri: document.uri, viewColumn: editor.viewColumn }] : [];
      return this.deliverText({ ...request, steps }, await work.asText(), isOwn ? document : undefined, subjects);
    }

    const pending = await work.asEdit();
    if (request.output === 'replace' || !changesAnything(pending)) return replaceText(title, pending);
    return this.reviews.open(title, pending, async (moved) =>
      (await Work.prepare(this.runner, moved, request)).asEdit(),
    );
  }

  private async rename(selected: Bookmark, request: Request): Promise<Outcome> {
    const title = titleOf(request);
    if (isReport(request.steps)) throw new TextwrightError(`${title} gives a report, which is no name to rename to.`);
    const range = await findName(title, selected);
    const name = new Bookmark(selected.editor, [new vscode.Selection(range.start, range.end)]);
    try {
      const work = await Work.prepare(this.runner, name, { ...request, scope: 'selection' });
      return await renameTo(title, work.snapshot, range, await work.asText());
    } finally {
      name.dispose();
    }
  }

  private async deliverText(request: Request, result: TextResult, source: Resource, subjects: readonly Subject[]) {
    const title = titleOf(request);
    if (request.output === 'clipboard') return copyToClipboard(title, result);
    if (request.output === 'newEditor') return openInNewEditor(title, result, request.steps, source);
    if (result.text === '') return announce('unchanged', `${title}: nothing to report`, result.notes);
    await this.reports.show(title, result.text, subjects);
    return announce('delivered', `${title}: the report is beside the text`, result.notes);
  }
}

/** Whether the result is a text of its own, and no edit. */
function givesText({ steps, output }: Pick<Request, 'steps' | 'output'>): boolean {
  return TEXT_OUTPUTS.includes(output) || isReport(steps);
}
