import { explained, prefixed } from '../core/error';
import { titleOf, type Request } from '../core/run/request';
import { checkSteps, type Step } from '../core/run/steps';
import type { Answer, Input, Want } from '../worker/job';
import type { Runner } from '../worker/runner';
import type { PendingEdit } from './outputs/landing';
import { withProgress } from './progress';
import { defaultsFor } from './settings/defaults';
import { nameOfPipeline } from './settings/savedPipelines';
import { setting, type Resource } from './settings/settings';
import type { Bookmark } from './targets/bookmark';
import { contextOf } from './targets/context';
import { planRun } from './targets/plannedRun';
import { withSecondTexts } from './targets/secondTexts';
import { Snapshot } from './targets/snapshot';
import { wholeRange, type Targets } from './targets/targets';

/** A request's steps with the defaults and the second texts that they have for a resource. */
export function stepsFor({ steps }: Request, resource: Resource): Promise<Step[]> {
  return withSecondTexts(steps.map(defaultsFor(resource)), resource);
}

/** A request whose steps are complete and checked, ready for any text: an editor's, the clipboard's or a file's. */
export class ReadySteps {
  private readonly timeoutSeconds: number;
  /** What an error is put down to. */
  private readonly origin: string | undefined;

  constructor(
    private readonly runner: Runner,
    readonly request: Request,
    resource: Resource,
  ) {
    this.origin = request.pipeline === undefined ? undefined : nameOfPipeline(request.pipeline);
    explained(this.origin, () => checkSteps(request.steps));
    this.timeoutSeconds = setting('timeoutSeconds', resource);
  }

  /** Without a `signal` it shows progress of its own, if it takes long. */
  async run<W extends Want>(input: Input, want: W, signal?: AbortSignal): Promise<Answer<W>> {
    const { runner, request, timeoutSeconds } = this;
    if (!signal) return withProgress(titleOf(request), (own) => this.run(input, want, own));
    try {
      return await runner.run(request.steps, input, want, { signal, timeoutSeconds });
    } catch (error) {
      throw prefixed(error, this.origin);
    }
  }
}

/** A request with its input read from an editor, ready to be worked out in the form that an output needs. */
export class Work {
  readonly steps: readonly Step[];
  readonly targets: Targets;
  readonly snapshot: Snapshot;
  private readonly ready: ReadySteps;
  private readonly selections: Bookmark['selections'];

  static async prepare(runner: Runner, selected: Bookmark, request: Request): Promise<Work> {
    return new Work(runner, selected, { ...request, steps: await stepsFor(request, selected.document) });
  }

  private constructor(
    runner: Runner,
    private readonly selected: Bookmark,
    request: Request,
  ) {
    selected.checkNotLost();
    ({ steps: this.steps, targets: this.targets } = planRun(selected, request));
    this.ready = new ReadySteps(runner, { ...request, steps: this.steps }, selected.document);
    this.selections = selected.selections;
    this.snapshot = new Snapshot(selected.document, this.targets.ranges, contextOf(selected.editor, request.moment));
  }

  asText() {
    return this.ready.run(this.snapshot.input, { kind: 'text' });
  }

  async asEdit(): Promise<PendingEdit> {
    const { steps, targets, snapshot, selections } = this;
    const plan = await this.ready.run(snapshot.input, {
      kind: 'edit',
      offsets: targets.selections.flatMap(({ anchor, active }) => [
        snapshot.offsetOf(anchor),
        snapshot.offsetOf(active),
      ]),
      isWholeDocument: targets.ranges[0]?.isEqual(wholeRange(snapshot.document)) === true,
    });
    return { editor: this.selected.editor, steps, snapshot, selections, plan };
  }
}
