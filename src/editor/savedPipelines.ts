import type * as vscode from 'vscode';
import { checkNames } from '../core/checkOptions';
import { explained, TextwrightError } from '../core/error';
import { isRecord } from '../core/options';
import { readSteps, writeStep, type Step } from '../core/steps';
import { quote, unknownName } from '../core/wording';
import { configurationFor, objectOf } from './settings';

export type Home = 'user' | 'workspace';

export interface SavedPipeline {
  readonly name: string;
  readonly description: string | undefined;
  /** Reads its steps. Only this throws if the pipeline is broken, so it harms no other. */
  readonly steps: () => Step[];
}

const IN_SETTING = 'In the setting textwright.pipelines';

/** The user's pipelines, then the workspace's and the folder's. A nearer one hides another of its name whole. */
export function savedPipelines(document: vscode.TextDocument): SavedPipeline[] {
  const entries = new Map(layers(document).flatMap((layer) => (isRecord(layer) ? Object.entries(layer) : [])));
  return Array.from(entries, ([name, entry]) => ({
    name,
    description: isRecord(entry) && typeof entry.description === 'string' ? entry.description : undefined,
    steps: () => explained(nameOfPipeline(name), () => readPipeline(entry)),
  }));
}

export function pipelineSteps(name: string, document: vscode.TextDocument): Step[] {
  const pipelines = savedPipelines(document);
  const found = pipelines.find((pipeline) => pipeline.name === name);
  if (found) return found.steps();
  for (const layer of layers(document)) explained(IN_SETTING, () => objectOf(layer ?? {}));
  const names = pipelines.map((pipeline) => pipeline.name);
  throw new TextwrightError(unknownName('pipeline', name, names));
}

export function nameOfPipeline(name: string): string {
  return `The saved pipeline ${quote(name)}`;
}

/** Writes one pipeline and leaves the others as they are, broken ones too. */
export async function savePipeline(name: string, steps: readonly Step[], home: Home): Promise<void> {
  const configuration = configurationFor(undefined);
  const [user, workspace] = layers(undefined);
  const others = explained(IN_SETTING, () => objectOf((home === 'user' ? user : workspace) ?? {}));
  const description = isRecord(others[name]) ? others[name].description : undefined;
  const pipelines = { ...others, [name]: { description, steps: steps.map(writeStep) } };
  try {
    await configuration.update('pipelines', pipelines, home === 'user');
  } catch (error) {
    throw new TextwrightError(`The pipeline was not saved. ${error instanceof Error ? error.message : ''}`);
  }
}

function layers(document: vscode.TextDocument | undefined): unknown[] {
  const values = configurationFor(document).inspect('pipelines');
  return [values?.globalValue, values?.workspaceValue, values?.workspaceFolderValue];
}

function readPipeline(entry: unknown): Step[] {
  if (!isRecord(entry)) throw new TextwrightError(`It must be an object with "steps", not ${quote(entry)}.`);
  checkNames(entry, ['description', 'steps']);
  return readSteps(entry.steps);
}
