import { families } from '../../core';
import { TextwrightError } from '../../core/error';
import { entriesOf } from '../../core/run/entries';
import { missingOptions, type Step } from '../../core/run/steps';
import { asPlainText } from '../../editor/messages';
import { savedPipelines } from '../../editor/settings/savedPipelines';
import type { Dialogue } from '../dialogue';
import { oneLine } from '../oneLine';
import type { Sample } from './samples';

/** Something that the menu offers to run: a transform, a preset or a saved pipeline. */
export interface Offer {
  /** What the list of recent ones knows it by. */
  readonly key: string;
  readonly label: string;
  /** Words that find it. */
  readonly description: string;
  readonly summary: string;
  /** None for a saved pipeline that is broken. */
  readonly steps: readonly Step[];
  readonly pipeline?: string;
}

export function transformOffers(): { title: string; offers: Offer[] }[] {
  return families.map(({ title, transforms }) => ({
    title,
    offers: transforms.flatMap(entriesOf).map(({ id, title: label, step }) => ({
      key: id,
      label: missingOptions(step).length > 0 ? `${label}…` : label,
      description: step.transform.keywords.join(', '),
      summary: step.transform.summary,
      steps: [step],
    })),
  }));
}

export function keyOfPipeline(name: string): string {
  return `pipeline:${name}`;
}

export function pipelineOffers({ selected }: Dialogue): Offer[] {
  return savedPipelines(selected.document).map(({ name, description, steps: read }) => {
    const offer = { key: keyOfPipeline(name), label: `$(link) ${asPlainText(name)}`, pipeline: name };
    try {
      const steps = read();
      const summary = steps.map((step) => step.transform.title).join(' → ');
      return { ...offer, description: asPlainText(description ?? summary), summary, steps };
    } catch (error) {
      if (!(error instanceof TextwrightError)) throw error;
      return { ...offer, description: 'broken', summary: `$(warning) ${asPlainText(error.message)}`, steps: [] };
    }
  });
}

/** A row's second line: its result on the user's text or, failing that, what it does. */
export function detailOf(sample: Sample, summary: string): string {
  switch (sample.kind) {
    case 'result':
      return `$(arrow-right) ${asPlainText(oneLine(sample.text)) || '(empty)'}`;
    case 'problem':
      return `$(circle-slash) ${asPlainText(sample.text)}`;
    case 'unchanged':
      return `No change · ${summary}`;
    default:
      return summary;
  }
}
