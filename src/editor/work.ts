import { explained, prefixed } from '../core/error';
import { titleOf, type Request } from '../core/run/request';
import { checkSteps, type Step } from '../core/run/steps';
import type { Answer, Want } from '../worker/job';
import type { Runner } from '../worker/runner';
import type { PendingEdit } from './outputs/landing';
import { withProgress } from './progress';
import { defaultsFor } from './settings/defaults';
import { nameOfPipeline } from './settings/savedPipelines';
import { setting } from './settings/settings';
import type { Bookmark } from './targets/bookmark';
import { contextOf } from './targets/context';
import { planRun } from './targets/plannedRun';
import { withSecondTexts } from './targets/secondTexts';
import { Snapshot } from './targets/snapshot';
import { wholeRange, type Targets } from './targets/targets';

/** A request with its input read in, ready to be worked out in the form that an output needs. */
export class Work {
  readonly steps: readonly Step[];
  readonly targets: Targets;
  private readonly snapshot: Snapshot;
  private readonly selections: Bookmark['selections'];

  static async prepare(runner: Runner, selected: Bookmark, request: Request): Promise<Work> {
    const { document } = selected;
    const steps = await withSecondTexts(request.steps.map(defaultsFor(document)), document);
    return new Work(runner, selected, { ...request, steps });
  }

  private constructor(
    private readonly runner: Runner,
    private readonly selected: Bookmark,
    private readonly request: Request,
  ) {
    selected.checkNotLost();
    ({ steps: this.steps, targets: this.targets } = planRun(selected, request));
    explained(this.origin, () => checkSteps(this.steps));
    this.selections = selected.selections;
    this.snapshot = new Snapshot(selected.document, this.targets.ranges, contextOf(selected.editor, request.moment));
  }

  asText() {
    return this.compute({ kind: 'text' });
  }

  async asEdit(): Promise<PendingEdit> {
    const { steps, targets, snapshot, selections } = this;
    const plan = await this.compute({
      kind: 'edit',
      offsets: targets.selections.flatMap(({ anchor, active }) => [
        snapshot.offsetOf(anchor),
        snapshot.offsetOf(active),
      ]),
      isWholeDocument: targets.ranges[0]?.isEqual(wholeRange(snapshot.document)) === true,
    });
    return { editor: this.selected.editor, steps, snapshot, selections, plan };
  }

  /** What an error is put down to. */
  private get origin(): string | undefined {
    return this.request.pipeline === undefined ? undefined : nameOfPipeline(this.request.pipeline);
  }

  private async compute<W extends Want>(want: W): Promise<Answer<W>> {
    const { runner, steps, snapshot } = this;
    const timeoutSeconds = setting('timeoutSeconds', snapshot.document);
    try {
      return await withProgress(titleOf(this.request), (signal) =>
        runner.run(steps, snapshot.input, want, { signal, timeoutSeconds }),
      );
    } catch (error) {
      throw prefixed(error, this.origin);
    }
  }
}
