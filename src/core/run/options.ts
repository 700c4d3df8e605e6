import type { Ranges } from '../text/ranges';

/** The start of the text that the menu or a prompt is about, with LF line ends. */
export interface Glimpse {
  readonly text: string;
  readonly language: string | undefined;
  /** Whether that is all of it. */
  readonly isWhole: boolean;
}

/** A value that a prompt offers by name. */
export interface Proposal {
  readonly label: string;
  readonly value: string | number;
}

interface Declared<Type extends string, Default = never> {
  readonly type: Type;
  /** One sentence, shown in prompts, in completions and in the reference. */
  readonly description: string;
  readonly default?: Default;
  /** A command asks for a required option that it was not given. */
  readonly required?: true;
  /** A command also asks for it, though it is not required, when this holds of the text and the options given. */
  readonly askIf?: (glimpse: Glimpse, given: Arguments) => boolean;
  /** Values for the prompt to offer beside typing one. Of a range, several can be ticked. */
  readonly propose?: (glimpse: Glimpse, given: Arguments) => readonly Proposal[];
}

export interface BooleanOption extends Declared<'boolean', boolean> {
  /** A codicon name. The option is then a toggle inside the first input box, as in Find. */
  readonly icon?: string;
  /** Left out, it reaches the transform as `undefined`, which then decides by the text. */
  readonly auto?: true;
}

interface Positional {
  /** It takes a table's column names too, so it reaches the transform as the text that was written. */
  readonly byName?: true;
}

export interface NumberOption extends Declared<'integer' | 'number', number>, Positional {
  readonly min?: number;
  readonly max?: number;
  /** Left out, it reaches the transform as `undefined`, which then decides by the text before it takes the default. */
  readonly auto?: true;
}

interface Typed {
  /** The boolean option that makes this one's value a regex. */
  readonly regexWhen?: string;
}

export interface TextOption extends Declared<'text', string>, Typed {
  readonly nonEmpty?: true;
  /** It is typed unseen, and never remembered or saved. */
  readonly secret?: true;
}

export interface ListOption extends Declared<'list', readonly string[]>, Typed {}

/** Each allowed value, with a few words on what it does. */
type Choices = Readonly<Record<string, string>>;

export interface ChoiceOption extends Declared<'choice', string> {
  readonly choices: Choices;
  /** Nobody asks for its choices by name, so they get no rows in the menu. */
  readonly unlisted?: true;
}

/** A list of allowed values. */
export interface ChoicesOption extends Declared<'choices', readonly string[]> {
  readonly choices: Choices;
}

/** An object of texts or a list of pairs of them, handed to the transform as a map. */
export interface PairsOption extends Declared<'pairs'> {
  /**
   * Each is a line and what it should become, so the prompt has the user rewrite lines of the text. The transform gets
   * them as a list, in which it can see two for one line.
   */
  readonly areExamples?: true;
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
  | (Declared<'range', string | number> & Positional)
  | PairsOption
  /** A second text, or a `Source` that says where it is. */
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
  | (O extends { byName: true }
      ? string
      : O extends { areExamples: true }
        ? readonly (readonly [string, string])[]
        : ValueByType<O extends { choices: infer C } ? keyof C : never>[O['type']])
  | (O extends { auto: true } ? undefined : never)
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

/** An `askIf` for an option that is worth asking for while another is empty. */
export function unlessGiven(other: string): (glimpse: Glimpse, given: Arguments) => boolean {
  return (_glimpse, { [other]: value = '' }) => value === '' || (Array.isArray(value) && value.length === 0);
}

export function isRecord(value: unknown): value is Arguments {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Where a second text is: `clipboard`, or a file's path or URI. The editor reads it in before a run. */
export interface Source {
  readonly from: string;
}

export function isSource(value: unknown): value is Source {
  return isRecord(value) && typeof value.from === 'string' && Object.keys(value).length === 1;
}

/** Whether an option's value is read as a regex, given the step's other options. */
export function isRegex(option: Option, given: Arguments): boolean {
  if (option.type === 'text' || option.type === 'list') {
    return option.regexWhen !== undefined && given[option.regexWhen] === true;
  }
  return option.type === 'regex';
}
