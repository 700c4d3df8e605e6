import * as vscode from 'vscode';
import { catalogue } from '../core';
import { TextwrightError } from '../core/error';
import { readSteps } from '../core/readSteps';
import { entriesOf, type Entry } from '../core/run/entries';
import type { Arguments } from '../core/run/options';
import { argumentOf, COMMAND_OPTIONS, readArgument, readFilesArgument } from '../core/run/request';
import { checkStep, optionsOf } from '../core/run/steps';
import { quote } from '../core/text/wording';
import { placeOf } from '../editor/files/places';
import { fail, type Outcome } from '../editor/messages';
import type { Services } from '../editor/services';
import { pipelineSteps } from '../editor/settings/savedPipelines';
import type { COMMANDS } from './commandDeclarations';
import type { Questions } from './deciding';
import { BACK } from './dialogue';
import { runOnFiles } from './files/runOnFiles';
import { copyAsKeybinding } from './keybinding';
import { Menu } from './menu/menu';
import { choosePipeline } from './menu/pipelines';
import { askMissing } from './prompts/stepPrompts';
import { runCommand } from './running';
import { openSample } from './sample';

/** `uris` are what a menu or a button was opened on; `argument` is what a keybinding or an extension passed. */
type Handler = (argument: unknown, uris: readonly vscode.Uri[]) => Promise<Outcome>;

/** Runs one of the manifest's commands on the arguments that VS Code passed. */
export type RunCommand = (command: string, given: unknown, selected: unknown) => Promise<Outcome>;

export function commandRunner(services: Services): RunCommand {
  const lastRun = () => {
    const argument = services.history.lastRun;
    if (!argument) throw new TextwrightError('There is no last run yet. Transform some text first.');
    return argument;
  };
  const general: Record<keyof typeof COMMANDS, Handler> = {
    pick: (argument) => openMenu(services, argument, false),
    buildPipeline: (argument) => openMenu(services, argument, true),
    run: (argument) => runSteps(services, argument),
    pasteTransformed: (argument) => openMenu(services, { ...argumentOf(argument), input: 'clipboard' }, false),
    runOnFiles: (argument, uris) => runStepsOnFiles(services, uris.length > 0 ? { files: uris } : argument),
    repeat: (argument) =>
      ('files' in lastRun() ? runStepsOnFiles : runSteps)(services, { ...lastRun(), ...argumentOf(argument) }),
    copyAsKeybinding: () => copyAsKeybinding(lastRun()),
    openSample: () => openSample(services),
    applyReview: (_argument, [uri]) => services.reviews.apply(uri),
    discardReview: (_argument, [uri]) => services.reviews.discard(uri),
  };
  const handlers = new Map<string, Handler>();
  for (const [id, handler] of Object.entries(general))
    handlers.set(`textwright.${id}`, sharingId(services, id, handler));
  for (const entry of catalogue.flatMap(entriesOf))
    handlers.set(`textwright.${entry.id}`, (argument) => runEntry(services, entry, argument));

  return async (command, given, selected) => {
    const handler = handlers.get(command);
    if (!handler) throw new Error(`The manifest has the command ${command}, which the source lacks.`);
    // The Explorer passes what was clicked, and then all that is selected.
    const uris = [selected].flat().filter((each) => each instanceof vscode.Uri);
    try {
      return await (given instanceof vscode.Uri
        ? handler(undefined, uris.length > 0 ? uris : [given])
        : handler(given, []));
    } catch (error) {
      return fail(error);
    }
  };
}

/** Where a general command has a transform's id, as `repeat` does, an argument with options means the transform. */
function sharingId(services: Services, id: string, handler: Handler): Handler {
  const [entry] = catalogue.filter((transform) => transform.id === id).flatMap(entriesOf);
  if (!entry) return handler;
  return (argument, uris) => {
    const hasOptions = Object.keys(argumentOf(argument)).some((name) => !(name in COMMAND_OPTIONS));
    return hasOptions ? runEntry(services, entry, argument) : handler(argument, uris);
  };
}

function openMenu(services: Services, argument: unknown, building: boolean): Promise<Outcome> {
  const { delivery } = readArgument(argument, []);
  return runCommand(services, delivery, { ask: (dialogue) => new Menu(dialogue, building).choose() });
}

function runEntry(services: Services, entry: Entry, argument: unknown): Promise<Outcome> {
  const { transform, options } = entry.step;
  const { delivery, rest } = readArgument(argument, Object.keys(optionsOf(transform)));
  const step = { transform, options: { ...options, ...rest } };
  checkStep(step);
  return runCommand(services, delivery, {
    given: () => ({ steps: [step], key: entry.id }),
    async ask(dialogue) {
      const complete = await askMissing(dialogue, step);
      return complete === BACK ? BACK : { steps: [complete], key: entry.id };
    },
  });
}

function runSteps(services: Services, argument: unknown): Promise<Outcome> {
  const { delivery, rest } = readArgument(argument, ['steps', 'pipeline']);
  return runCommand(services, delivery, stepsIn(rest) ?? { ask: choosePipeline });
}

function runStepsOnFiles(services: Services, argument: unknown): Promise<Outcome> {
  const given = argumentOf(argument);
  const asPlace = (place: unknown) => (place instanceof vscode.Uri ? placeOf(place) : place);
  const files = Array.isArray(given.files) ? given.files.map(asPlace) : asPlace(given.files);
  const { rest, ...run } = readFilesArgument({ ...given, files }, ['steps', 'pipeline']);
  return runOnFiles(services, run, stepsIn(rest) ?? { ask: (dialogue) => new Menu(dialogue, false).choose() });
}

/** The steps that an argument gives, if it gives any. */
function stepsIn({ steps, pipeline }: Arguments): Questions | undefined {
  if (pipeline === undefined) return steps === undefined ? undefined : { given: () => ({ steps: readSteps(steps) }) };
  if (steps !== undefined) throw new TextwrightError('Give either "steps" or "pipeline", not both.');
  if (typeof pipeline !== 'string') throw new TextwrightError(`"pipeline" must be a name, not ${quote(pipeline)}.`);
  return { given: (resource) => ({ steps: pipelineSteps(pipeline, resource), pipeline }) };
}
