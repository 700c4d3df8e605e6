import { TextwrightError } from '../../core/error';
import { labelOfEntry, type Entry } from '../../core/run/entries';
import type { Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import type { SavedPipeline } from '../../editor/settings/savedPipelines';

/** Something that the menu offers to run: a transform, a variant of one or a saved pipeline. */
export interface Offer {
  /** What the list of recent ones knows it by. */
  readonly key: string;
  readonly label: string;
  readonly description?: string | undefined;
  readonly summary: string;
  /** None for a saved pipeline that is broken. */
  readonly steps: readonly Step[];
  readonly pipeline?: string;
}

export function entryOffer(entry: Entry): Offer {
  return { key: entry.id, label: labelOfEntry(entry), summary: entry.summary, steps: [entry.step] };
}

export function keyOfPipeline(name: string): string {
  return `pipeline:${name}`;
}

export function pipelineOffer({ name, description, steps: read }: SavedPipeline): Offer {
  const offer = { key: keyOfPipeline(name), label: `$(link) ${asPlainText(name)}`, pipeline: name };
  try {
    const steps = read();
    const summary = steps.map((step) => step.transform.title).join(' → ');
    return { ...offer, description: asPlainText(description ?? summary), summary, steps };
  } catch (error) {
    if (!(error instanceof TextwrightError)) throw error;
    return { ...offer, description: 'broken', summary: `$(warning) ${asPlainText(error.message)}`, steps: [] };
  }
}
