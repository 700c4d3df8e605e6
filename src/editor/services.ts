import * as vscode from 'vscode';
import { threadStarter } from '#thread';
import { Runner } from '../worker/runner';
import type { ExtensionFiles } from '../worker/thread';
import { Executor } from './executor';
import { ReadOnlyDocuments } from './outputs/readOnlyDocuments';
import { Reports } from './outputs/reports';
import { Reviews } from './outputs/reviews';
import { History } from './settings/history';

/** The parts that live as long as the window does. */
export class Services {
  readonly reports = new Reports();
  readonly reviews = new Reviews();
  readonly previews = new ReadOnlyDocuments('textwright-preview');
  readonly runner: Runner;
  readonly executor: Executor;
  readonly history: History;

  constructor(
    store: vscode.Memento,
    readonly files: ExtensionFiles,
    readonly storageUri: vscode.Uri,
  ) {
    this.runner = new Runner(threadStarter(files));
    this.executor = new Executor(this.runner, this.reports, this.reviews);
    this.history = new History(store);
  }

  dispose(): void {
    vscode.Disposable.from(this.reports, this.reviews, this.previews, this.runner).dispose();
  }
}
