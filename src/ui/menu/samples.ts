import * as vscode from 'vscode';
import { START, TextwrightError } from '../../core/error';
import { missingOptions, type Step } from '../../core/run/steps';
import type { Caret } from '../../core/text/carets';
import { skipCharacters } from '../../core/text/graphemes';
import { defaultsFor } from '../../editor/settings/defaults';
import { contextOf, lineEndingOf } from '../../editor/targets/context';
import { caretOf, findTargets } from '../../editor/targets/targets';
import { isReport, type DocumentContext, type Input } from '../../worker/job';
import { runIfSmall } from '../../worker/runner';
import type { Dialogue } from '../dialogue';
import { startOf } from '../preview/excerpt';

const SAMPLE_LENGTH = 240;
const MAX_SELECTIONS = 3;
const MAX_BLANK_LINES = 100;
const TIMEOUT_SECONDS = 1;
const TEXT = { kind: 'text' } as const;

/** The start of what a row would act on. */
interface Excerpt {
  readonly texts: readonly string[];
  readonly isWhole: boolean;
}

/** What a row would do. An excerpt that stays the same or fails proves nothing about the rest, and is `unknown`. */
export type Sample =
  | { readonly kind: 'result' | 'problem'; readonly text: string }
  | { readonly kind: 'unchanged' | 'unknown' | 'needsWorker' };

/** Runs menu rows on a short excerpt of the user's text, so the cost is the same whatever is selected. */
export class Samples {
  /** By what decides a row's targets: what it finds at a caret or else whether it widens to whole lines. */
  private readonly excerpts = new Map<Caret | boolean, Excerpt>();
  /** The excerpt once the steps of the pipeline being built have run on it. */
  private soFar: Excerpt | undefined;
  private readonly withDefaults: (step: Step) => Step;
  private context: DocumentContext | undefined;

  constructor(private readonly dialogue: Dialogue) {
    this.withDefaults = defaultsFor(dialogue.selected.document);
  }

  /** The sample if the work is small and plain; otherwise `needsWorker`, and `later` gives it. */
  now(steps: readonly Step[]): Sample {
    try {
      const job = this.jobFor(steps);
      if (!job) return { kind: 'unknown' };
      const answer = runIfSmall(job.steps, job.input, TEXT);
      return answer ? this.sampleOf(steps, answer.text) : { kind: 'needsWorker' };
    } catch (error) {
      return this.problemOf(steps, error);
    }
  }

  async later(steps: readonly Step[], signal = new AbortController().signal): Promise<Sample> {
    try {
      const job = this.jobFor(steps);
      if (!job) return { kind: 'unknown' };
      const limits = { signal, timeoutSeconds: TIMEOUT_SECONDS };
      return this.sampleOf(steps, (await this.dialogue.services.runner.run(job.steps, job.input, TEXT, limits)).text);
    } catch (error) {
      return this.problemOf(steps, error);
    }
  }

  /** Runs a pipeline's steps once, so that every later sample goes on from their result. */
  async continueFrom(steps: readonly Step[]): Promise<Sample> {
    const { texts, isWhole } = this.excerptFor(steps);
    const sample = await this.later(steps);
    if (sample.kind === 'result') {
      const end = skipCharacters(sample.text, SAMPLE_LENGTH);
      this.soFar = { texts: [sample.text.slice(0, end)], isWhole: isWhole && end === sample.text.length };
    } else {
      this.soFar = { texts: sample.kind === 'problem' || isReport(steps) ? [] : texts, isWhole };
    }
    return sample;
  }

  private jobFor(given: readonly Step[]): { steps: Step[]; input: Input } | undefined {
    const steps = given.map(this.withDefaults);
    const { texts, isWhole } = this.excerptFor(steps);
    const isIncomplete = steps.some((step) => missingOptions(step).length > 0);
    if (texts.length === 0 || isIncomplete || (isReport(steps) && !isWhole)) return undefined;

    let end = 0;
    const targets = texts.map(({ length }) => {
      end += length;
      return { start: end - length, end, origin: START };
    });
    this.context ??= contextOf(this.dialogue.selected.editor, this.dialogue.moment);
    return { steps, input: { ...this.context, text: texts.join(''), targets } };
  }

  private sampleOf(steps: readonly Step[], text: string): Sample {
    const { texts, isWhole } = this.excerptFor(steps);
    if (text !== texts.join(lineEndingOf(this.dialogue.selected.document))) return { kind: 'result', text };
    return { kind: isWhole ? 'unchanged' : 'unknown' };
  }

  private problemOf(steps: readonly Step[], error: unknown): Sample {
    const tells = error instanceof TextwrightError && this.excerptFor(steps).isWhole;
    return tells ? { kind: 'problem', text: error.reason } : { kind: 'unknown' };
  }

  private excerptFor(steps: readonly Step[]): Excerpt {
    const key = caretOf(steps) ?? steps.some((step) => step.transform.wholeLines);
    const excerpt = this.soFar ?? this.excerpts.get(key) ?? readExcerpt(this.dialogue, steps);
    this.excerpts.set(key, excerpt);
    return excerpt;
  }
}

function readExcerpt({ selected, delivery }: Dialogue, steps: readonly Step[]): Excerpt {
  const { document } = selected;
  const nonEmpty = selected.selections.filter((selection) => !selection.isEmpty);
  const all = nonEmpty.length > 0 ? nonEmpty : selected.selections;
  const selections = all.slice(0, MAX_SELECTIONS);
  const { ranges } = findTargets({ document, selections }, { steps, scope: delivery.scope });
  const starts = ranges.map((range) => {
    const start = startOf(document, range, SAMPLE_LENGTH);
    return start.isEqual(range) ? range : startOf(document, pastBlankLines(document, range), SAMPLE_LENGTH);
  });
  return {
    texts: starts.map((range) => document.getText(range)),
    isWhole: all.length <= MAX_SELECTIONS && starts.every((start, index) => start === ranges[index]),
  };
}

function pastBlankLines(document: vscode.TextDocument, range: vscode.Range): vscode.Range {
  const last = Math.min(range.end.line, range.start.line + MAX_BLANK_LINES);
  let line = range.start.line;
  while (line < last && document.lineAt(line).isEmptyOrWhitespace) line++;
  return line === range.start.line ? range : range.with({ start: new vscode.Position(line, 0) });
}
