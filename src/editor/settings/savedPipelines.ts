import * as vscode from 'vscode';
import { explained, TextwrightError } from '../../core/error';
import { readSteps } from '../../core/readSteps';
import { checkNames } from '../../core/run/checkOptions';
import { isRecord } from '../../core/run/options';
import type { Step } from '../../core/run/steps';
import { quote, unknownName } from '../../core/text/wording';
import { keepingComments } from './comments';
import { withPipeline } from './pipelineText';
import { storedStep } from './secrets';
import { configurationFor, objectOf, type Resource } from './settings';
import { checkWorkspaceMayRead } from './sources';

/** The settings that can hold pipelines. */
const HOMES = {
  user: vscode.ConfigurationTarget.Global,
  workspace: vscode.ConfigurationTarget.Workspace,
  folder: vscode.ConfigurationTarget.WorkspaceFolder,
};

export type Home = keyof typeof HOMES;

export interface SavedPipeline {
  readonly name: string;
  readonly home: Home;
  readonly description: string | undefined;
  /** Reads its steps. Only this throws if the pipeline is broken, so it harms no other. */
  readonly steps: () => Step[];
}

const ENTRY_KEYS = ['description', 'steps'];
const IN_SETTING = 'In the setting textwright.pipelines';

/**
 * The user's pipelines, then the workspace's and the folder's. A nearer one hides another of its name whole, though an
 * untrusted workspace cannot so take over a key of the user's.
 */
export function savedPipelines(document: Resource): SavedPipeline[] {
  const all = [...layers(document)].flatMap(([home, layer]) =>
    Object.entries(isRecord(layer) ? layer : {}).map(([name, entry]) => ({
      name,
      home,
      description: isRecord(entry) && typeof entry.description === 'string' ? entry.description : undefined,
      steps: () => explained(nameOfPipeline(name), () => readPipeline(entry, home)),
    })),
  );
  const unhidden = vscode.workspace.isTrusted ? [] : all.filter(({ home }) => home === 'user');
  return [...new Map([...all, ...unhidden].map((pipeline) => [pipeline.name, pipeline])).values()];
}

export function pipelineSteps(name: string, document: Resource): Step[] {
  const pipelines = savedPipelines(document);
  const found = pipelines.find((pipeline) => pipeline.name === name);
  if (found) return found.steps();
  for (const layer of layers(document).values()) explained(IN_SETTING, () => objectOf(layer ?? {}));
  const names = pipelines.map((pipeline) => pipeline.name);
  throw new TextwrightError(unknownName('pipeline', name, names));
}

export function nameOfPipeline(name: string): string {
  return `The saved pipeline ${quote(name)}`;
}

/** Writes one pipeline and leaves the others as they are, broken ones and comments too. */
export async function savePipeline(name: string, steps: readonly Step[], home: Home, document: Resource) {
  const others = explained(IN_SETTING, () => objectOf(layers(document).get(home) ?? {}));
  const stored = steps.map(storedStep);
  const kept = Object.entries(isRecord(others[name]) ? others[name] : {}).filter(([key]) => ENTRY_KEYS.includes(key));
  const pipelines = { ...others, [name]: { ...Object.fromEntries(kept), steps: stored } };
  const path = [
    ...(home === 'workspace' && vscode.workspace.workspaceFile ? ['settings'] : []),
    'textwright.pipelines',
  ];
  try {
    if (home !== 'user') steps.forEach(checkWorkspaceMayRead);
    await keepingComments(
      () => configurationFor(document).update('pipelines', pipelines, HOMES[home]),
      (text) => withPipeline(text, path, name, stored),
    );
  } catch (error) {
    throw new TextwrightError(`The pipeline was not saved. ${error instanceof Error ? error.message : ''}`);
  }
}

/** What each home holds, from the farthest to the nearest. */
function layers(document: Resource): Map<Home, unknown> {
  const values = configurationFor(document).inspect('pipelines');
  return new Map<Home, unknown>([
    ['user', values?.globalValue],
    ['workspace', values?.workspaceValue],
    // A lone folder's settings are the workspace's.
    ['folder', vscode.workspace.workspaceFile && values?.workspaceFolderValue],
  ]);
}

function readPipeline(entry: unknown, home: Home): Step[] {
  if (!isRecord(entry)) throw new TextwrightError(`It must be an object with "steps", not ${quote(entry)}.`);
  checkNames(entry, ENTRY_KEYS);
  const steps = readSteps(entry.steps);
  if (home !== 'user') steps.forEach(checkWorkspaceMayRead);
  return steps;
}
