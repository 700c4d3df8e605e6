import type * as vscode from 'vscode';
import type { Step } from '../../core/run/steps';
import { firstOf, type Row } from '../pick';
import { detailOf, type Samples } from '../samples';
import type { Offer } from './offers';
import type { UserKeys } from './userKeys';

/** How long samples may hold up the host at a time. Only a transform's very first run is slow enough for this to matter. */
const BUDGET_MILLISECONDS = 10;
/** How many rows are in view when a list appears. They are drawn again as soon as they have their samples. */
const IN_VIEW = 10;
const TYPING_MILLISECONDS = 150;

/** Turns offers into rows, and gives those that are listed their samples, from the top and a few at a time. */
export class OfferRows<Value> {
  private readonly offers = new WeakMap<Row<Value>, Offer>();
  /** By label, so that a row which stays through the keystrokes is sampled once. */
  private readonly details = new Map<string, string>();
  private keys: UserKeys | undefined;

  constructor(
    private readonly samples: Samples,
    private readonly before: readonly Step[],
    private readonly keysRead: Promise<UserKeys>,
  ) {}

  rowFor(offer: Offer, actions: Pick<Row<Value>, 'value' | 'buttons'>): Row<Value> {
    const { label, summary, steps } = offer;
    const detail = this.details.get(label) ?? summary;
    const row = { label, description: this.describe(offer), detail, steps: [...this.before, ...steps], ...actions };
    if (steps.length > 0) this.offers.set(row, offer);
    return row;
  }

  /** Call once the input has its rows, and has been told to change them as the user types. */
  follow(input: vscode.QuickPick<Row<Value>>): void {
    const redraw = redrawer(input);
    let current = new AbortController();
    const start = () => {
      current.abort();
      current = new AbortController();
      void this.fillIn(input.items, redraw, current.signal);
    };
    input.onDidChangeValue(start);
    input.onDidHide(() => current.abort());
    start();
    void this.keysRead.then((keys) => {
      this.keys = keys;
      if (!keys.isEmpty && !current.signal.aborted) start();
    });
  }

  private describe(offer: Offer): string {
    return [this.keys?.keyFor(offer), offer.description].filter(Boolean).join(' · ');
  }

  private async fillIn(rows: readonly Row<Value>[], redraw: () => void, signal: AbortSignal): Promise<void> {
    const forWorker: [Row<Value>, Offer][] = [];
    let deadline = performance.now() + BUDGET_MILLISECONDS;
    let isDrawn = true;
    const draw = () => {
      if (!isDrawn) redraw();
      isDrawn = true;
    };

    for (const [index, row] of rows.entries()) {
      const offer = this.offers.get(row);
      if (!offer) continue;
      const [description, detail] = [this.describe(offer), this.details.get(row.label) ?? row.detail];
      isDrawn &&= description === row.description && detail === row.detail;
      Object.assign(row, { description, detail });
      if (this.details.has(row.label)) continue;
      if (performance.now() > deadline) {
        await new Promise((resolve) => setTimeout(resolve));
        if (signal.aborted) return;
        deadline = performance.now() + BUDGET_MILLISECONDS;
      }
      const sample = this.samples.now(offer.steps);
      if (sample.kind === 'needsWorker') forWorker.push([row, offer]);
      else this.setDetail(row, detailOf(sample, offer.summary));
      isDrawn = false;
      if (index === IN_VIEW) draw();
    }
    draw();

    for (const [row, offer] of forWorker) {
      const sample = await this.samples.later(offer.steps, signal);
      if (signal.aborted) return;
      this.setDetail(row, detailOf(sample, offer.summary));
      isDrawn = false;
    }
    draw();
  }

  private setDetail(row: Row<Value>, detail: string): void {
    row.detail = detail;
    this.details.set(row.label, detail);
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
    const hasMoved = activeItems[0] !== undefined && activeItems[0] !== firstOf(input);
    input.keepScrollPosition = true;
    input.items = [...items];
    if (hasMoved && performance.now() - typedAt > TYPING_MILLISECONDS) input.activeItems = activeItems;
  };
}
