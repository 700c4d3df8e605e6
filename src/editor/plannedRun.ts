import type * as vscode from 'vscode';
import type { Request } from '../core/request';
import type { Step } from '../core/steps';
import { pairSelections } from './comparison';
import { withDefaults } from './settings';
import { findTargets, type Targets } from './targets';

/** What a request comes to in an editor, right now. Runs, prompts, samples and previews all start from this. */
export interface PlannedRun {
  /** With the user's defaults filled in. */
  readonly steps: readonly Step[];
  readonly targets: Targets;
}

export function planRun(editor: vscode.TextEditor, request: Pick<Request, 'steps' | 'scope'>): PlannedRun {
  const steps = withDefaults(request.steps, editor.document);
  return pairSelections(editor.document, { steps, targets: findTargets(editor, { steps, scope: request.scope }) });
}
