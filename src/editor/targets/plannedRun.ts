import type { Request } from '../../core/run/request';
import { defaultsFor } from '../settings/defaults';
import { pairSelections } from './comparison';
import { findTargets, type PlannedRun, type Selected } from './targets';

/** Runs, prompts, samples and previews all start from this. */
export function planRun(selected: Selected, request: Pick<Request, 'steps' | 'scope'>): PlannedRun {
  const steps = request.steps.map(defaultsFor(selected.document));
  return pairSelections(selected.document, { steps, targets: findTargets(selected, { steps, scope: request.scope }) });
}
