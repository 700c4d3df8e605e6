import type * as vscode from 'vscode';
import type { Step } from '../../core/run/steps';
import type { Row } from '../pick';
import { detailOf, type Offer } from './offers';
import type { Samples } from './samples';

/** How long samples may hold up the host at a time. Only a transform's very first run is slow enough for this to matter. */
const BUDGET_MILLISECONDS = 20;
const TYPING_MILLISECONDS = 150;

interface Unsampled<Value> {
  readonly offer: Offer;
  readonly row: Row<Value>;
}

/** Turns offers into rows with samples. Those past the budget, or that need the worker, follow once the menu shows. */
export class OfferRows<Value> {
  private deadline = performance.now() + BUDGET_MILLISECONDS;
  private readonly overBudget: Unsampled<Value>[] = [];
  private readonly forWorker: Unsampled<Value>[] = [];

  constructor(
    private readonly samples: Samples,
    private readonly before: readonly Step[],
  ) {}

  rowFor(offer: Offer, actions: Pick<Row<Value>, 'value' | 'buttons'>): Row<Value> {
    const { label, description, summary, steps } = offer;
    const row = { label, description, detail: summary, steps: [...this.before, ...steps], ...actions };
    if (steps.length === 0) return row;
    if (performance.now() < this.deadline) this.sample({ offer, row });
    else this.overBudget.push({ offer, row });
    return row;
  }

  async fillIn(input: vscode.QuickPick<Row<Value>>): Promise<void> {
    const shown = new AbortController();
    const redraw = redrawer(input);
    input.onDidHide(() => shown.abort());

    for (const row of this.overBudget) {
      if (performance.now() > this.deadline) {
        await new Promise((resolve) => setTimeout(resolve));
        if (shown.signal.aborted) return;
        this.deadline = performance.now() + BUDGET_MILLISECONDS;
      }
      this.sample(row);
    }
    if (this.overBudget.length > 0) redraw();

    for (const { offer, row } of this.forWorker) {
      row.detail = detailOf(await this.samples.later(offer.steps, shown.signal), offer.summary);
      if (shown.signal.aborted) return;
    }
    if (this.forWorker.length > 0) redraw();
  }

  private sample({ offer, row }: Unsampled<Value>): void {
    const sample = this.samples.now(offer.steps);
    row.detail = detailOf(sample, offer.summary);
    if (sample.kind === 'needsWorker') this.forWorker.push({ offer, row });
  }
}

/**
 * New items move the highlight to the top, so a redraw puts it back where the user moved it. While they type, what we
 * know of the highlight lags behind, and the top is where it belongs.
 */
function redrawer<Value>(input: vscode.QuickPick<Row<Value>>): () => void {
  let typedAt = -Infinity;
  input.onDidChangeValue(() => (typedAt = performance.now()));
  return () => {
    const { items, activeItems } = input;
    const isAtTop = activeItems[0] === items.find((row) => row.value !== undefined);
    input.keepScrollPosition = true;
    input.items = [...items];
    if (activeItems[0] && !isAtTop && performance.now() - typedAt > TYPING_MILLISECONDS)
      input.activeItems = activeItems;
  };
}
