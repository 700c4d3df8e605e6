import type { Ranges } from '../text/ranges';

interface Declared<Type extends string, Default = never> {
  readonly type: Type;
  /** One sentence, shown in prompts, in completions and in the reference. */
  readonly description: string;
  readonly default?: Default;
  /** A command asks for a required option that it was not given. */
  readonly required?: true;
}

export interface BooleanOption extends Declared<'boolean', boolean> {
  /** A codicon name. The option is then a toggle inside the first input box, as in Find. */
  readonly icon?: string;
}

export interface NumberOption extends Declared<'integer' | 'number', number> {
  readonly min?: number;
  readonly max?: number;
}

interface Typed {
  /** The boolean option that makes this one's value a regex. */
  readonly regexWhen?: string;
}

export interface TextOption extends Declared<'text', string>, Typed {
  readonly nonEmpty?: true;
}

export interface ListOption extends Declared<'list', readonly string[]>, Typed {}

/** Each allowed value, with a few words on what it does. */
type Choices = Readonly<Record<string, string>>;

export interface ChoiceOption extends Declared<'choice', string> {
  readonly choices: Choices;
}

/** A list of allowed values. */
export interface ChoicesOption extends Declared<'choices', readonly string[]> {
  readonly choices: Choices;
}

export type Option =
  | BooleanOption
  | NumberOption
  | TextOption
  | ListOption
  | ChoiceOption
  | ChoicesOption
  /** Exactly one character, as a reader sees it. */
  | Declared<'character', string>
  | Declared<'regex', string>
  /** Positions such as `2..5,-1`. */
  | Declared<'range', string | number>
  /** An object of texts, handed to the transform as a map. */
  | Declared<'pairs'>
  /** A second text, which the prompt takes from the clipboard or an open editor. */
  | Declared<'document'>;

export type Options = Readonly<Record<string, Option>>;

interface ValueByType<Choice> {
  boolean: boolean;
  integer: number;
  number: number;
  text: string;
  character: string;
  regex: string;
  document: string;
  list: readonly string[];
  choice: Choice;
  choices: readonly Choice[];
  range: Ranges;
  pairs: ReadonlyMap<string, string>;
}

type ValueOf<O extends Option> =
  | ValueByType<O extends { choices: infer C } ? keyof C : never>[O['type']]
  | (O extends { type: 'boolean' } | { required: true } | { default: unknown } ? never : undefined);

/** What a transform receives for the options it declares: checked, with defaults filled in. */
export type OptionValues<O extends Options> = { readonly [Name in keyof O]: ValueOf<O[Name]> };

/** Options as a user wrote them: plain JSON, not yet checked. */
export type Arguments = Readonly<Record<string, unknown>>;

/** The options that every step takes. */
export const STEP_OPTIONS = {
  within: {
    type: 'regex',
    description: 'Run on each match of this regex alone (on group 1 where there is one); other text stays.',
  },
  eachLine: { type: 'boolean', description: 'Run on each non-empty line alone.' },
  locale: { type: 'text', description: 'A BCP 47 tag, such as tr or de, for casing, collation and transliteration.' },
  syntax: {
    type: 'text',
    description: "The language to read the text as, such as python, in place of the document's; plaintext is literal.",
  },
} as const satisfies Options;

export function isRecord(value: unknown): value is Arguments {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether an option's value is read as a regex, given the step's other options. */
export function isRegex(option: Option, given: Arguments): boolean {
  if (option.type === 'text' || option.type === 'list') {
    return option.regexWhen !== undefined && given[option.regexWhen] === true;
  }
  return option.type === 'regex';
}
