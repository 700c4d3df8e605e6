import type * as vscode from 'vscode';
import type { Step } from '../../core/run/steps';
import type { PlannedRun } from './targets';

/** A lone report that lacks its second text takes it from the second of two selections, and runs on the first. */
export function pairSelections(document: vscode.TextDocument, run: PlannedRun): PlannedRun {
  const { step, name } = comparingStep(run.steps) ?? {};
  const [first, second, third] = run.targets.ranges;
  if (!step || !name || step.options[name] !== undefined || !first || !second || third) return run;
  return {
    steps: [{ ...step, options: { ...step.options, [name]: document.getText(second) } }],
    targets: { ...run.targets, ranges: [first] },
  };
}

/** The two texts of a run that compares one with another. */
export function comparedTexts(document: vscode.TextDocument, run: PlannedRun): [string, string] | undefined {
  const comparing = comparingStep(run.steps);
  const other = comparing?.step.options[comparing.name];
  const [range, ...more] = run.targets.ranges;
  return typeof other === 'string' && range && more.length === 0 ? [document.getText(range), other] : undefined;
}

function comparingStep([step, ...more]: readonly Step[]): { step: Step; name: string } | undefined {
  if (!step?.transform.report || more.length > 0) return undefined;
  const name = Object.entries(step.transform.options ?? {}).find(([, option]) => option.type === 'document')?.[0];
  return name === undefined ? undefined : { step, name };
}
