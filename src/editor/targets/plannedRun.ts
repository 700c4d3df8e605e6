import type { Request } from '../../core/run/request';
import { defaultsFor } from '../settings/defaults';
import { pairSelections } from './comparison';
import { findPlacesToPaste } from './pasting';
import { findTargets, type PlannedRun, type Selected } from './targets';

/** Runs, prompts, samples and previews all start from this. */
export function planRun(selected: Selected, request: Pick<Request, 'steps' | 'scope' | 'moment'>): PlannedRun {
  const steps = request.steps.map(defaultsFor(selected.document));
  if (request.moment?.clipboard !== undefined) return { steps, targets: findPlacesToPaste(selected, request.scope) };
  return pairSelections(selected.document, { steps, targets: findTargets(selected, { steps, scope: request.scope }) });
}
