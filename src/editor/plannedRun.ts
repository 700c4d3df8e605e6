import type { Request } from '../core/run/request';
import type { Step } from '../core/run/steps';
import { pairSelections } from './comparison';
import { defaultsFor } from './defaults';
import { findTargets, type Selected, type Targets } from './targets';

/** What a request comes to in an editor, right now. Runs, prompts, samples and previews all start from this. */
export interface PlannedRun {
  /** With the user's defaults filled in. */
  readonly steps: readonly Step[];
  readonly targets: Targets;
}

export function planRun(selected: Selected, request: Pick<Request, 'steps' | 'scope'>): PlannedRun {
  const steps = request.steps.map(defaultsFor(selected.document));
  return pairSelections(selected.document, { steps, targets: findTargets(selected, { steps, scope: request.scope }) });
}
