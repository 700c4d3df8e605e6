import type * as vscode from 'vscode';
import type { Request } from '../../core/run/request';
import { missingOptions, type Step } from '../../core/run/steps';
import { count } from '../../core/text/wording';
import { languageOfResult } from '../../editor/outputs/resultLanguage';
import type { Services } from '../../editor/services';
import { secretsToAsk } from '../../editor/settings/secrets';
import { setting } from '../../editor/settings/settings';
import type { Bookmark } from '../../editor/targets/bookmark';
import { contextOf } from '../../editor/targets/context';
import { planRun } from '../../editor/targets/plannedRun';
import { withSecondTexts } from '../../editor/targets/secondTexts';
import { Snapshot } from '../../editor/targets/snapshot';
import { isReport } from '../../worker/job';
import { TimedOut } from '../../worker/runner';
import { Decorations } from './decorations';
import { excerptOf, visibleRange } from './excerpt';
import { hasRoomForPane, Pane } from './pane';

/** Rows that are only passed over get no preview. */
const SETTLE_MILLISECONDS = 40;
/** How long an old preview may stand in for a slow new one, and how long a row is held before the pane opens for it. */
const LINGER_MILLISECONDS = 250;
const MAX_SECONDS = 2;

export interface Status {
  /** What would be acted on. */
  readonly target: string;
  /** What would come of it, in a few words. */
  readonly outlook?: string | undefined;
  /** A step's note or error, in full. */
  readonly remark?: string | undefined;
}

type Previewed = Pick<Request, 'steps' | 'scope' | 'moment'>;

/** Shows what steps would do, without doing it. Each request replaces the one before. */
export class Preview {
  private readonly decorations: Decorations;
  private readonly pane: Pane;
  private current = new AbortController();
  private isClosed = false;
  private redraw: (() => void) | undefined;
  private readonly following: vscode.Disposable;

  constructor(
    private readonly services: Services,
    private readonly selected: Bookmark,
  ) {
    this.decorations = new Decorations(selected);
    this.pane = new Pane(services.previews);
    this.following = selected.onDidEdit(() => this.redraw?.());
  }

  show(request: Previewed, onStatus: (status: Status) => void): void {
    if (this.isClosed) return;
    this.cancel();
    this.redraw = () => this.show(request, onStatus);
    const { signal } = this.current;
    after(SETTLE_MILLISECONDS, signal, () => {
      void this.draw(request, signal, (status) => {
        if (!signal.aborted) onStatus(status);
      });
    });
  }

  cancel(): void {
    this.redraw = undefined;
    this.current.abort();
    this.current = new AbortController();
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.cancel();
    this.following.dispose();
    this.decorations.dispose();
    await this.pane.close();
  }

  private async draw(request: Previewed, signal: AbortSignal, onStatus: (status: Status) => void): Promise<void> {
    const { selected } = this;
    const { editor, document } = selected;
    const stopLingering = after(LINGER_MILLISECONDS, signal, () => this.clear());
    let target = 'the text';
    let isPartial = false;
    try {
      selected.checkNotLost();
      const { steps: planned, targets } = planRun(selected, request);
      target = targets.name;
      const isReady = planned.length > 0 && targets.ranges.length > 0 && planned.every(isComplete);
      if (!isReady || !setting('preview', document)) {
        this.clear();
        onStatus({ target });
        return;
      }

      const steps = await withSecondTexts(planned, document);
      const language = await languageOfResult(steps, document);
      signal.throwIfAborted();
      const excerpt = excerptOf(editor, targets.ranges, steps.some(learns));
      isPartial = excerpt.isPartial;
      const snapshot = new Snapshot(document, excerpt.ranges, contextOf(editor, request.moment));
      const visible = visibleRange(editor);
      const timeoutSeconds = Math.min(MAX_SECONDS, setting('timeoutSeconds', document));
      const want = { kind: 'preview', visible: snapshot.spanOf(visible) } as const;
      const { text, marks, changedLines, notes } = await this.services.runner.run(steps, snapshot.input, want, {
        signal,
        timeoutSeconds,
      });
      if (signal.aborted || !snapshot.isCurrent) return;

      stopLingering();
      this.decorations.draw(snapshot, marks ?? []);
      const topLine = Math.max(0, visible.start.line - (excerpt.ranges[0]?.start.line ?? 0));
      const isCrowdedOut = !marks && !this.pane.isOpen && !hasRoomForPane();
      if (this.pane.isOpen) this.pane.show({ text, language, topLine });
      else if (!marks && !isCrowdedOut)
        after(LINGER_MILLISECONDS, signal, () => this.pane.show({ text, language, topLine }));

      const changes = changedLines === 0 ? 'nothing to change' : `${count(changedLines, 'line')} would change`;
      const outlook = isPartial ? 'preview of part of the text only' : isReport(steps) ? undefined : changes;
      onStatus({
        target,
        outlook: isCrowdedOut ? 'no room for a preview under the editor limit' : outlook,
        remark: notes[0],
      });
    } catch (error) {
      if (signal.aborted) return;
      this.clear();
      onStatus({ target, ...failure(error, isPartial) });
    }
  }

  private clear(): void {
    this.decorations.clear();
    this.pane.clear();
  }
}

function learns({ transform }: Step): boolean {
  return Object.values(transform.options ?? {}).some((option) => 'areExamples' in option);
}

function isComplete(step: Step): boolean {
  return missingOptions(step).length === 0 && secretsToAsk(step).length === 0;
}

/** An error on a part of the text, such as half of a JSON file, says nothing about the whole. */
function failure(error: unknown, isPartial: boolean): Omit<Status, 'target'> {
  if (error instanceof TimedOut)
    return { outlook: 'too slow to preview', remark: 'This regex is too slow to preview.' };
  if (isPartial) return { outlook: 'no preview for part of the text' };
  return { outlook: 'would fail', remark: error instanceof Error ? error.message : undefined };
}

/** Acts after a delay, unless the signal is aborted or the returned function is called first. */
function after(milliseconds: number, signal: AbortSignal, act: () => void): () => void {
  const timer = setTimeout(act, milliseconds);
  const stop = () => clearTimeout(timer);
  signal.addEventListener('abort', stop);
  return stop;
}
