import type * as vscode from 'vscode';
import { catalogue } from '../../core/catalogue';
import { explained, TextwrightError } from '../../core/error';
import type { Arguments } from '../../core/run/options';
import { checkStep, type Step } from '../../core/run/steps';
import { nearest, unknownName } from '../../core/text/wording';
import { configurationFor, objectOf } from './settings';

const IDS = catalogue.map(({ id }) => id);

/** Reads `textwright.defaults` once, and returns what lays a step's options over those that it has. */
export function defaultsFor(document: vscode.TextDocument): (step: Step) => Step {
  const value: unknown = configurationFor(document).get('defaults') ?? {};
  let misspelt: Map<string | undefined, string> | undefined;
  return (step) =>
    explained('In the setting textwright.defaults', () => {
      const { id } = step.transform;
      const byId = objectOf(value);
      if (byId[id] !== undefined) return explained(id, () => layOver(step, objectOf(byId[id])));
      // A misspelt id fails the transform that it was most likely meant for, and no other.
      misspelt ??= new Map(Object.keys(byId).flatMap((key) => (IDS.includes(key) ? [] : [[nearest(key, IDS), key]])));
      const typo = misspelt.get(id);
      if (typo !== undefined) throw new TextwrightError(unknownName('transform', typo, IDS));
      return step;
    });
}

function layOver({ transform, options }: Step, defaults: Arguments): Step {
  checkStep({ transform, options: defaults });
  // A step that gives `find` does not want the default `preset` as well.
  const alternatives = transform.needsOneOf?.some((name) => name in options) ? transform.needsOneOf : [];
  const kept = Object.entries(defaults).filter(([name]) => !alternatives.includes(name));
  return { transform, options: { ...Object.fromEntries(kept), ...options } };
}
