import { fail } from '../../editor/messages';
import { BACK, button, Dismissed, type Back, type Dialogue } from '../dialogue';
import { heading, pick, type Row } from '../pick';
import { askMissing, editOptions } from '../prompts/stepPrompts';
import type { Decision } from '../running';
import { Chain, type Action } from './chain';
import { chooseDelivery } from './delivery';
import { OfferRows } from './offerRows';
import { pipelineOffers, transformOffers, type Offer } from './offers';
import { decisionFor } from './pipelines';
import { Samples } from './samples';

/** The menu of all transforms and saved pipelines. Once a pipeline is begun, choosing a row adds it as a step. */
export class Menu {
  private chain: Chain | undefined;
  /** What was typed and highlighted, so that Back returns to it. */
  private place: { filter: string; label: string | undefined } | undefined;

  constructor(
    private readonly dialogue: Dialogue,
    building: boolean,
  ) {
    dialogue.hasMenu = true;
    if (building) this.startChain();
  }

  async choose(): Promise<Decision> {
    for (;;) {
      const stepsBefore = this.chain?.steps;
      const action = await this.show();
      const decision = action === BACK ? undefined : await this.attempt(action);
      if (decision) return decision;
      if (this.chain && this.chain.steps !== stepsBefore) this.place = undefined;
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
    const samples = new Samples(dialogue);
    const chainRows = chain && before.length > 0 ? chain.rows(await samples.continueFrom(before)) : [];
    const sampled = new OfferRows<Action>(samples, before);
    const rows = [...chainRows, ...this.offerRows(sampled)];

    const next = before.length > 0 ? 'Add another step, or apply the pipeline' : 'Choose the first step';
    return pick(dialogue, {
      title: chain ? 'Textwright Pipeline' : 'Textwright',
      placeholder: chain ? next : 'Find a transform by its name or by what it does',
      rows,
      active: rows.find((row) => row.value && row.label === place?.label),
      isFirst: true,
      buttons: [
        button<Action>('list-selection', 'Scope: What to Act On', () => chooseDelivery(dialogue, 'scope')),
        button<Action>('output', 'Output: Where the Result Goes', () => chooseDelivery(dialogue, 'output')),
      ],
      setUp: (input) => {
        input.value = place?.filter ?? '';
        input.onDidChangeActive(([row]) => {
          this.place = row && chainRows.includes(row) ? undefined : { filter: input.value, label: row?.label };
        });
        void sampled.fillIn(input);
      },
    });
  }

  /** The recent ones, the saved pipelines, then each family. */
  private offerRows(sampled: OfferRows<Action>): Row<Action>[] {
    const pipelines = pipelineOffers(this.dialogue);
    const families = transformOffers();
    const all = [...pipelines, ...families.flatMap(({ offers }) => offers)];
    const recent = this.dialogue.services.history.recent.flatMap((key) => all.find((offer) => offer.key === key) ?? []);

    const rowFor = (offer: Offer) =>
      sampled.rowFor(offer, { value: () => this.take(offer, askMissing), buttons: this.buttonsFor(offer) });
    const rest = (offers: Offer[]) => offers.filter((offer) => !recent.includes(offer)).map(rowFor);
    const build: Row<Action> = {
      label: '$(add) Build a Pipeline…',
      description: 'chain, steps, combine, save',
      detail: 'Chains several transforms into one edit, which you can save.',
      value: () => void this.startChain(),
    };

    return [
      heading('recently used'),
      ...recent.map(rowFor),
      heading('pipelines'),
      ...rest(pipelines),
      ...(this.chain ? [] : [build]),
      ...families.flatMap(({ title, offers }) => [heading(title), ...rest(offers)]),
    ];
  }

  private buttonsFor(offer: Offer) {
    const add = () => this.take(offer, askMissing, true);
    if (offer.pipeline !== undefined) return [button<Action>('edit', 'Edit Pipeline', add)];
    const options = button<Action>('gear', 'Options', () => this.take(offer, editOptions));
    return this.chain ? [options] : [options, button<Action>('add', 'Add to Pipeline', add)];
  }

  /** Completes an offer's options, then runs it or adds it to the pipeline. */
  private async take(offer: Offer, ask: typeof askMissing, adding = this.chain !== undefined) {
    let decision = decisionFor(this.dialogue, offer);
    const [step] = offer.steps;
    if (step && offer.pipeline === undefined) {
      const complete = await ask(this.dialogue, step);
      if (complete === BACK) return undefined;
      decision = { ...decision, steps: [complete] };
    }
    if (!adding) return decision;
    this.startChain().add(decision.steps, decision.pipeline);
    return undefined;
  }

  private startChain(): Chain {
    return (this.chain ??= new Chain(this.dialogue));
  }
}
