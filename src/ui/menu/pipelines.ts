import { TextwrightError } from '../../core/error';
import type { Findable } from '../../core/find/profile';
import { isEntry, Search } from '../../core/find/search';
import { groupDigits } from '../../core/text/wording';
import { pipelineSteps, savedPipelines } from '../../editor/settings/savedPipelines';
import { BACK, type Back, type Dialogue } from '../dialogue';
import { Excerpts } from '../excerpts';
import { pick, section, type Row } from '../pick';
import type { Decision } from '../deciding';
import { Samples } from '../samples';
import { OfferRows } from './offerRows';
import { keyOfPipeline, pipelineOffer, type Offer } from './offers';
import { readUserKeys } from './userKeys';

/** More than this many are found by typing. */
const MAX_LISTED = 30;
/** Above this many, only names and descriptions are searched: reading all their steps would hold up the menu. */
const MAX_READ = 200;

export interface FindablePipeline extends Findable {
  readonly id: string;
  readonly offer: () => Offer;
}

export async function choosePipeline(dialogue: Dialogue): Promise<Decision | Back> {
  const pipelines = findablePipelines(dialogue);
  if (pipelines.length === 0) {
    throw new TextwrightError('There are no saved pipelines yet. Make one with "Textwright: Build a Pipeline…".');
  }
  const sampled = new OfferRows<Offer>(new Samples(new Excerpts(dialogue)), [], readUserKeys(dialogue));
  const rowFor = (offer: Offer) => sampled.rowFor(offer, { value: offer });
  let search: Search<FindablePipeline> | undefined;
  const offer = await pick(dialogue, {
    title: 'Textwright',
    placeholder: 'Choose a saved pipeline',
    rows: listPipelines(pipelines, rowFor),
    search(typed) {
      search ??= new Search(pipelines, dialogue.services.history.recent);
      const { rows, fits } = search.find(typed, (row) => !isEntry(row));
      const found = rows.flatMap((row) => (isEntry(row) ? [] : rowFor(row.offer())));
      return section(fits ? 'pipelines' : 'nothing fits; the nearest', found);
    },
    isFirst: true,
    setUp: (input) => sampled.follow(input),
  });
  return offer === BACK ? BACK : decisionFor(dialogue, offer);
}

export function findablePipelines({ resource }: Dialogue): FindablePipeline[] {
  const pipelines = savedPipelines(resource);
  return pipelines.map((pipeline) => ({
    id: keyOfPipeline(pipeline.name),
    title: pipeline.name,
    keywords: pipeline.description === undefined ? [] : [pipeline.description],
    get summary() {
      const steps = pipelines.length > MAX_READ ? [] : pipelineOffer(pipeline).steps;
      return ['saved pipeline', ...steps.map(({ transform }) => transform.title)].join(' ');
    },
    offer: () => pipelineOffer(pipeline),
  }));
}

/** The pipelines' section of a list, with any `more` rows at its end. */
export function listPipelines<Value>(
  pipelines: readonly FindablePipeline[],
  rowFor: (offer: Offer) => Row<Value>,
  more: readonly Row<Value>[] = [],
): Row<Value>[] {
  const rows = pipelines.slice(0, MAX_LISTED).map(({ offer }) => rowFor(offer()));
  const unlisted = pipelines.length - rows.length;
  return section(unlisted > 0 ? `pipelines (type to find ${groupDigits(unlisted)} more)` : 'pipelines', [
    ...rows,
    ...more,
  ]);
}

/** A saved pipeline is read again here, so that a broken one fails with its reason. */
export function decisionFor({ resource }: Dialogue, { key, steps, pipeline }: Offer): Decision {
  return { key, pipeline, steps: pipeline === undefined ? steps : pipelineSteps(pipeline, resource) };
}
