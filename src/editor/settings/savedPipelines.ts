import * as vscode from 'vscode';
import { explained, TextwrightError } from '../../core/error';
import { readSteps } from '../../core/readSteps';
import { checkNames } from '../../core/run/checkOptions';
import { isRecord } from '../../core/run/options';
import { writeStep, type Step } from '../../core/run/steps';
import { quote, unknownName } from '../../core/text/wording';
import { configurationFor, objectOf } from './settings';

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

const IN_SETTING = 'In the setting textwright.pipelines';

/** The user's pipelines, then the workspace's and the folder's. A nearer one hides another of its name whole. */
export function savedPipelines(document: vscode.TextDocument): SavedPipeline[] {
  const all = [...layers(document)].flatMap(([home, layer]) =>
    Object.entries(isRecord(layer) ? layer : {}).map(([name, entry]) => ({
      name,
      home,
      description: isRecord(entry) && typeof entry.description === 'string' ? entry.description : undefined,
      steps: () => explained(nameOfPipeline(name), () => readPipeline(entry)),
    })),
  );
  return [...new Map(all.map((pipeline) => [pipeline.name, pipeline])).values()];
}

export function pipelineSteps(name: string, document: vscode.TextDocument): Step[] {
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

/** Writes one pipeline and leaves the others as they are, broken ones too. */
export async function savePipeline(name: string, steps: readonly Step[], home: Home, document: vscode.TextDocument) {
  const others = explained(IN_SETTING, () => objectOf(layers(document).get(home) ?? {}));
  const description = isRecord(others[name]) ? others[name].description : undefined;
  const pipelines = { ...others, [name]: { description, steps: steps.map(writeStep) } };
  try {
    await configurationFor(document).update('pipelines', pipelines, HOMES[home]);
  } catch (error) {
    throw new TextwrightError(`The pipeline was not saved. ${error instanceof Error ? error.message : ''}`);
  }
}

/** What each home holds, from the farthest to the nearest. */
function layers(document: vscode.TextDocument): Map<Home, unknown> {
  const values = configurationFor(document).inspect('pipelines');
  return new Map<Home, unknown>([
    ['user', values?.globalValue],
    ['workspace', values?.workspaceValue],
    // A lone folder's settings are the workspace's.
    ['folder', vscode.workspace.workspaceFile && values?.workspaceFolderValue],
  ]);
}

function readPipeline(entry: unknown): Step[] {
  if (!isRecord(entry)) throw new TextwrightError(`It must be an object with "steps", not ${quote(entry)}.`);
  checkNames(entry, ['description', 'steps']);
  return readSteps(entry.steps);
}
