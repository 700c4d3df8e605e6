import type * as vscode from 'vscode';
import type { Step } from '../../core/steps';
import type { Row } from '../pick';
import { detailOf, type Offer } from './offers';
import type { Samples } from './samples';

/** Turns offers into rows with samples. The few samples that need the worker are filled in once the menu shows. */
export class OfferRows<Value> {
  private readonly waiting: { offer: Offer; row: Row<Value> }[] = [];

  constructor(
    private readonly samples: Samples,
    private readonly before: readonly Step[],
  ) {}

  rowFor(offer: Offer, actions: Pick<Row<Value>, 'value' | 'buttons'>): Row<Value> {
    const sample = offer.steps.length > 0 ? this.samples.now(offer.steps) : ({ kind: 'unknown' } as const);
    const { label, description, summary } = offer;
    const row = {
      label,
      description,
      detail: detailOf(sample, summary),
      steps: [...this.before, ...offer.steps],
      ...actions,
    };
    if (sample.kind === 'needsWorker') this.waiting.push({ offer, row });
    return row;
  }

  async fillIn(input: vscode.QuickPick<Row<Value>>): Promise<void> {
    const shown = new AbortController();
    input.onDidHide(() => shown.abort());
    for (const { offer, row } of this.waiting) {
      row.detail = detailOf(await this.samples.later(offer.steps, shown.signal), offer.summary);
      if (shown.signal.aborted) return;
    }
    if (this.waiting.length === 0) return;
    // New items move the highlight to the top, so it is put back.
    const { activeItems } = input;
    input.keepScrollPosition = true;
    input.items = [...input.items];
    if (activeItems.length > 0) input.activeItems = activeItems;
  }
}
