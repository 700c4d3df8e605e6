import type * as vscode from 'vscode';
import { fail } from '../../editor/messages';
import { BACK, button, Dismissed, type Back, type Dialogue } from '../dialogue';
import { Excerpts } from '../excerpts';
import { pick } from '../pick';
import { askMissing, editOptions } from '../prompts/stepPrompts';
import type { Decision } from '../deciding';
import { Samples } from '../samples';
import { escapeOffer } from './atCaret';
import { Chain, type Action } from './chain';
import { chooseDelivery } from './delivery';
import { Listing } from './listing';
import { OfferRows } from './offerRows';
import type { Offer } from './offers';
import { buildRow, ownRow, renameRow } from './ownRows';
import { decisionFor } from './pipelines';
import { keyedButton, KEYS_HINT, listenForRowKeys, OPTIONS_HINT } from './rowKeys';
import { readUserKeys, type UserKeys } from './userKeys';

/** The menu of all transforms and saved pipelines. Once a pipeline is begun, choosing a row adds it as a step. */
export class Menu {
  private chain: Chain | undefined;
  /** What was typed and highlighted, so that Back returns to it. */
  private place: { filter: string; label: string | undefined } | undefined;
  private readonly keys: Promise<UserKeys>;

  constructor(
    private readonly dialogue: Dialogue,
    building: boolean,
  ) {
    dialogue.hasMenu = true;
    this.keys = readUserKeys(dialogue);
    if (building) this.startChain();
  }

  async choose(): Promise<Decision> {
    for (;;) {
      const stepsBefore = this.chain?.steps;
      const { output } = this.dialogue.delivery;
      const action = await this.show();
      const decision = action === BACK ? undefined : await this.attempt(action);
      if (decision) return decision;
      const isRenaming = this.dialogue.delivery.output === 'rename' && output !== 'rename';
      if (isRenaming || (this.chain && this.chain.steps !== stepsBefore)) this.place = undefined;
    }
  }

  /** A failure, such as a broken saved pipeline or a save that is refused, must not lose the pipeline being built. */
  private async attempt(action: Action): Promise<Decision | undefined> {
    try {
      return await action();
    } catch (error) {
      if (error instanceof Dismissed || !this.chain) throw error;
      fail(error);
      return undefined;
    }
  }

  private async show(): Promise<Action | Back> {
    const { dialogue, chain, place } = this;
    const before = (dialogue.before = chain?.steps ?? []);
    dialogue.isSticky = before.length > 0;
    const excerpts = new Excerpts(dialogue);
    const samples = new Samples(excerpts);
    const chainRows = chain && before.length > 0 ? chain.rows(await samples.continueFrom(before)) : [];
    const sampled = new OfferRows<Action>(samples, before, this.keys);
    const hint = chain ? OPTIONS_HINT : KEYS_HINT;
    const listing = new Listing<Action>(dialogue, {
      excerpts,
      rowFor: (offer) =>
        sampled.rowFor(offer, { value: () => this.take(offer, askMissing), buttons: this.buttonsFor(offer) }),
      top: { heading: 'this pipeline', rows: chainRows.map((row) => ownRow(row)) },
      first: escapeOffer(dialogue),
      afterSuggestions: renameRow(dialogue),
      afterPipelines: chain ? [] : [buildRow(() => this.startChain())],
      hint,
    });

    const next = before.length > 0 ? 'Add another step, or apply the pipeline' : 'Choose the first step';
    let rowKeys: vscode.Disposable | undefined;
    return pick(dialogue, {
      title: chain ? 'Textwright Pipeline' : 'Textwright',
      placeholder: `${chain ? next : 'Find a transform in your own words'} (${hint})`,
      rows: listing.untyped(),
      search: (typed) => listing.found(typed),
      typed: place?.filter,
      isFirst: true,
      buttons: [
        ...(dialogue.standIn
          ? []
          : [button<Action>('list-selection', 'Scope: What to Act On', () => chooseDelivery(dialogue, 'scope'))]),
        button<Action>('output', 'Output: Where the Result Goes', () => chooseDelivery(dialogue, 'output')),
      ],
      setUp: (input, settle) => {
        const active = input.items.find((row) => row.value && row.label === place?.label);
        if (active) input.activeItems = [active];
        const remember = () => {
          const [row] = input.activeItems;
          this.place = row && chainRows.includes(row) ? undefined : { filter: input.value, label: row?.label };
        };
        input.onDidChangeActive(remember);
        input.onDidChangeValue(remember);
        sampled.follow(input);
        rowKeys = listenForRowKeys(input, settle);
        setTimeout(() => listing.prepareSearch());
      },
    }).finally(() => void rowKeys?.dispose());
  }

  private buttonsFor(offer: Offer) {
    const add = () => this.take(offer, askMissing, true);
    if (offer.pipeline !== undefined)
      return [keyedButton<Action>('add', add, { icon: 'edit', title: 'Edit Pipeline' })];
    const options = keyedButton<Action>('options', () => this.take(offer, editOptions));
    return this.chain ? [options] : [options, keyedButton<Action>('add', add)];
  }

  /** Completes an offer's options, then runs it or adds it to the pipeline. */
  private async take(offer: Offer, ask: typeof askMissing, adding = this.chain !== undefined) {
    let decision = decisionFor(this.dialogue, offer);
    const [step, ...more] = offer.steps;
    if (step && offer.pipeline === undefined) {
      const complete = await ask(this.dialogue, step);
      if (complete === BACK) return undefined;
      decision = { ...decision, steps: [complete, ...more] };
    }
    if (!adding) return decision;
    this.startChain().add(decision.steps, decision.pipeline);
    return undefined;
  }

  private startChain(): Chain {
    return (this.chain ??= new Chain(this.dialogue));
  }
}
