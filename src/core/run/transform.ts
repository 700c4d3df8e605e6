import type { Caret } from '../text/carets';
import type { LineEnding } from '../text/lineEndings';
import type { Arguments, Glimpse, Options, OptionValues } from './options';
import type { Site } from './sites';

/** What a transform knows of the run that it is part of. */
export interface StepContext {
  /** A canonical BCP 47 tag, or `undefined` for language-neutral. Never pass `undefined` on to `Intl`. */
  readonly locale: string | undefined;
  /** The document's line ending. Only `verbatim` transforms need it. */
  readonly lineEnding: LineEnding;
  /** The editor's, in columns. */
  readonly tabSize: number;
  /** The time of the run, in milliseconds since 1970. A preview and its run have the same. */
  readonly now: number;
  /** Secure random bytes. A preview and its run draw the same ones. */
  readonly randomBytes: (length: number) => Uint8Array;
  /** The document as it was before the run, as far as it is known. */
  readonly document: () => string;
  /** Tells the user something beside the result. The same words are said once a run. */
  readonly note: (message: string) => void;
}

/** Turns one piece of text into its result. */
export type Rewrite = (text: string, site: Site) => string;

/** For work that has to see all the pieces before it rewrites any, as aligning or summing them does. */
export interface TwoPasses {
  readonly survey: (text: string, site: Site) => void;
  /** Called for the same pieces, in the same order. Empty reports are left out. */
  readonly rewrite: Rewrite;
}

export interface Example {
  readonly input: string;
  readonly options?: Arguments;
  readonly output: string;
  /** For a result that differs from run to run: what each one matches. `output` is then one of them. */
  readonly shape?: RegExp;
}

/** How sure it is that a text calls for a transform: the text is made for it, or it is one of the usual things to do. */
export type Fit = 'sure' | 'likely' | false;

/** How a row of the menu is found. */
interface Found {
  /** In title case, as the palette and the menu show it. */
  readonly title: string;
  /**
   * What people ask for it by, each a word or a short phrase. Plurals and common synonyms need no entry of their own
   * (`find/vocabulary.ts`), and "to" and "from" count. Words for one choice of an option belong on its variant.
   */
  readonly keywords?: readonly string[];
  /** A cheap test of whether to suggest it for the start of what it would act on. A wrong suggestion is worse than none. */
  readonly suits?: (glimpse: Glimpse) => Fit;
}

/** A row that runs a transform with some options set. The menu shows it when it is searched for or suits the text. */
export interface Variant extends Found {
  readonly options: Arguments;
}

/** A variant that is always listed, and has a palette command. */
export interface Preset extends Variant {
  readonly id: string;
}

export interface Transform<O extends Options = Options> extends Found {
  readonly id: string;
  /** Its palette command, if `textwright.<id>` has another use. That one still runs it when given its options. */
  readonly commandId?: string;
  /** One sentence. */
  readonly summary: string;
  /** Rules that the reference states beyond the summary, in Markdown. */
  readonly details?: string;
  readonly keywords: readonly string[];
  readonly options?: O;
  /** At least one of these options must be given. */
  readonly needsOneOf?: readonly string[];
  readonly presets?: readonly Preset[];
  /** Each choice of an option gets a row in any case. These give it a better title and more words, or set other options. */
  readonly variants?: readonly Variant[];
  /** It is in the editor's context menu, which is kept short. */
  readonly featured?: true;
  /** The menu offers it when a search finds nothing. */
  readonly lastResort?: true;
  /** Each runs as a test and appears in the reference. */
  readonly examples: readonly [Example, ...Example[]];

  /**
   * By default a transform sees LF line ends and no final line break; both are put back around its result.
   * `finalBreak` shows it the final line break too. `verbatim` shows it the text as it is, and takes its result so.
   */
  readonly sees?: 'finalBreak' | 'verbatim';
  /** With nothing selected it acts on what this finds at each caret, not on the whole document. */
  readonly caret?: Caret;
  /** It works on whole lines, so selections are widened. */
  readonly wholeLines?: true;
  /** Its result is a report about the text, never an edit. A report's lines that open with `Line 12` link there. */
  readonly report?: true;
  /** A second run changes nothing, which a property test holds it to. */
  readonly idempotent?: true;
  /** The line ending that a run on the whole document gives to the document. */
  lineEndingAfter?(options: OptionValues<O>): LineEnding | undefined;
  /** The language of its result, if that is not the text's own. Later steps and a new editor go by it. */
  languageAfter?(options: OptionValues<O>): string | undefined;

  /**
   * Called once a run: do here whatever depends on the options alone, and refuse options that do not go together.
   * The function it returns is called for each selection, line or match, in the document's order.
   */
  prepare(options: OptionValues<O>, context: StepContext): Rewrite | TwoPasses;
}

export interface Family {
  readonly title: string;
  readonly transforms: readonly Transform[];
}

/** Declares a transform, giving `prepare` the types of its options. */
export function defineTransform<const O extends Options = Record<string, never>>(transform: Transform<O>): Transform {
  return transform;
}
