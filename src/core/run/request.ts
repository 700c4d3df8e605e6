import { TextwrightError } from '../error';
import { quote } from '../text/wording';
import { checkNames, checkOptions } from './checkOptions';
import { isRecord, type Arguments, type Options, type OptionValues } from './options';
import { writeStep, type Step } from './steps';

/** The options that every command takes. */
export const COMMAND_OPTIONS = {
  input: {
    type: 'choice',
    choices: {
      editor: 'The text in the editor',
      clipboard: 'The text on the clipboard; the result is pasted at each selection or caret',
    },
    default: 'editor',
    description: 'Where the text comes from.',
  },
  scope: {
    type: 'choice',
    choices: {
      auto: 'The selections; with none, the whole document or what is at each caret',
      selection: 'The selections only',
      word: 'The word at each caret',
      line: 'The line at each caret',
      document: 'The whole document',
    },
    default: 'auto',
    description: 'What to act on.',
  },
  output: {
    type: 'choice',
    choices: {
      replace: 'Replace the text',
      newEditor: 'Open the result in a new editor',
      clipboard: 'Copy the result to the clipboard',
      diff: 'Review the change, then apply or discard it',
      rename: 'Rename the name at the caret wherever it is used, as Rename Symbol does',
    },
    default: 'replace',
    description: 'Where the result goes.',
  },
} as const satisfies Options;

/** The outputs of a run on files, which is reviewed unless it says otherwise. */
export const FILES_OUTPUT = {
  ...COMMAND_OPTIONS.output,
  choices: {
    diff: 'Review the changes, then apply or discard them',
    replace: 'Change the files at once',
    newEditor: "Open the results in a new editor, each under its file's name",
    clipboard: "Copy the results to the clipboard, each under its file's name",
  },
  default: 'diff',
} as const;

export type Delivery = OptionValues<typeof COMMAND_OPTIONS>;
export type Scope = Delivery['scope'];

/** The outputs that take the result as a text of its own, and edit nothing. */
export const TEXT_OUTPUTS: readonly Delivery['output'][] = ['newEditor', 'clipboard'];

/** What makes a run give just what its preview showed, the time and random values included. */
export interface Moment {
  readonly now: number;
  readonly entropy: string;
  /** The clipboard's text, if that is the input. */
  readonly clipboard?: string | undefined;
}

/** One run, as a command or the menu asks for it. */
export interface Request extends Delivery {
  readonly steps: readonly Step[];
  /** The saved pipeline that the steps came from. */
  readonly pipeline?: string | undefined;
  /** The paths, URIs and globs of a run on files. */
  readonly files?: readonly string[] | undefined;
  /** That of the dialogue which led to it. It is never stored. */
  readonly moment?: Moment | undefined;
}

/** A rename is of the name at the caret, whatever the steps would take by themselves. */
export function scopeOf({ scope, output }: Delivery): Scope {
  return output === 'rename' ? 'word' : scope;
}

export function argumentOf(argument: unknown): Arguments {
  const given = argument ?? {};
  if (!isRecord(given)) throw new TextwrightError(`The argument must be an object of options, not ${quote(given)}.`);
  return given;
}

/** Parts a command's argument into what every command takes and the rest, whose names must be among `known`. */
export function readArgument(argument: unknown, known: readonly string[]): { delivery: Delivery; rest: Arguments } {
  const { input, scope, output, ...rest } = argumentOf(argument);
  checkNames(rest, [...known, ...Object.keys(COMMAND_OPTIONS)]);
  const delivery = checkOptions(COMMAND_OPTIONS, { input, scope, output });
  if (delivery.output === 'rename' && (delivery.scope === 'line' || delivery.scope === 'document'))
    throw new TextwrightError(`The output "rename" is for one name, so the scope cannot be ${quote(delivery.scope)}.`);
  return { delivery, rest };
}

/** The same for a run on files, where `files` may be missing. */
export function readFilesArgument(argument: unknown, known: readonly string[]) {
  const { files, output, ...rest } = argumentOf(argument);
  checkNames(rest, [...known, 'files', 'output']);
  const delivery: Delivery = { input: 'editor', scope: 'auto', ...checkOptions({ output: FILES_OUTPUT }, { output }) };
  if (files === undefined) return { delivery, rest };
  const places: unknown[] = Array.isArray(files) ? files : [files];
  if (places.length > 0 && places.every(isPlace)) return { delivery, rest, files: places };
  throw new TextwrightError('"files" must be a glob, such as "docs/**/*.md", a path, or a list of these.');
}

function isPlace(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

/** The argument that makes this request again: of `textwright.runOnFiles` if it has `files`, or else of `textwright.run`. */
export function writeRequest({ steps, pipeline, files, input, scope, output }: Request): Arguments {
  return {
    ...(files ? { files: files.length === 1 ? files[0] : files } : {}),
    ...(pipeline === undefined ? { steps: steps.map(writeStep) } : { pipeline }),
    ...(input === COMMAND_OPTIONS.input.default ? {} : { input }),
    ...(scope === COMMAND_OPTIONS.scope.default ? {} : { scope }),
    ...(output === (files ? FILES_OUTPUT : COMMAND_OPTIONS.output).default ? {} : { output }),
  };
}

/** What messages call a run: "Slug", a saved pipeline's name, or "3 steps". */
export function titleOf({ steps, pipeline }: Pick<Request, 'steps' | 'pipeline'>): string {
  return pipeline ?? (steps.length === 1 && steps[0] ? steps[0].transform.title : `${steps.length} steps`);
}
