import * as vscode from 'vscode';
import { catalogue } from '../../core/catalogue';
import { explained, TextwrightError } from '../../core/error';
import type { Arguments } from '../../core/run/options';
import { checkStep, type Step } from '../../core/run/steps';
import { nearest, unknownName } from '../../core/text/wording';
import { configurationFor, objectOf, type Resource } from './settings';
import { checkWorkspaceMayRead } from './sources';

const IDS = catalogue.map(({ id }) => id);

/** Where the setting can stand, the nearest first. VS Code's own merging would join options that exclude each other. */
const LAYERS = [
  'workspaceFolderLanguageValue',
  'workspaceLanguageValue',
  'globalLanguageValue',
  'defaultLanguageValue',
  'workspaceFolderValue',
  'workspaceValue',
  'globalValue',
  'defaultValue',
] as const;

/** Reads `textwright.defaults` once, and returns what lays a step's options over those that it has. */
export function defaultsFor(document: Resource): (step: Step) => Step {
  const values = configurationFor(document).inspect('defaults');
  const layers = LAYERS.flatMap((name) => {
    const [value, isWorkspaces] = [values?.[name] ?? undefined, name.startsWith('workspace')];
    // A default answers a prompt, so a stranger's could make Replace run unasked.
    return value === undefined || (isWorkspaces && !vscode.workspace.isTrusted) ? [] : [layerOf(value, isWorkspaces)];
  });
  return (step) =>
    explained('In the setting textwright.defaults', () => layers.reduce((filled, fill) => fill(filled), step));
}

function layerOf(value: unknown, isWorkspaces: boolean): (step: Step) => Step {
  let misspelt: Map<string | undefined, string> | undefined;
  return (step) => {
    const { id } = step.transform;
    const byId = objectOf(value);
    if (byId[id] !== undefined) return explained(id, () => layOver(step, objectOf(byId[id]), isWorkspaces));
    // A misspelt id fails the transform that it was most likely meant for, and no other.
    misspelt ??= new Map(Object.keys(byId).flatMap((key) => (IDS.includes(key) ? [] : [[nearest(key, IDS), key]])));
    const typo = misspelt.get(id);
    if (typo !== undefined) throw new TextwrightError(unknownName('transform', typo, IDS));
    return step;
  };
}

function layOver({ transform, options }: Step, defaults: Arguments, isWorkspaces: boolean): Step {
  checkStep({ transform, options: defaults });
  // A step that gives `find` does not want the default `preset` as well.
  const alternatives = transform.needsOneOf?.some((name) => name in options) ? transform.needsOneOf : [];
  const added = Object.fromEntries(
    Object.entries(defaults).filter(([name]) => !(name in options) && !alternatives.includes(name)),
  );
  if (isWorkspaces) checkWorkspaceMayRead({ transform, options: added });
  return { transform, options: { ...added, ...options } };
}
