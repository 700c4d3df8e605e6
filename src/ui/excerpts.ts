import * as vscode from 'vscode';
import { START } from '../core/error';
import type { Glimpse } from '../core/run/options';
import { languageAfter } from '../core/run/pipeline';
import { scopeOf } from '../core/run/request';
import type { Step } from '../core/run/steps';
import type { Caret } from '../core/text/carets';
import { skipCharacters } from '../core/text/graphemes';
import { toLf } from '../core/text/lineEndings';
import { defaultsFor } from '../editor/settings/defaults';
import { contextOf } from '../editor/targets/context';
import { Snapshot } from '../editor/targets/snapshot';
import { caretOf, findTargets } from '../editor/targets/targets';
import { isReport, sourceOf, wholeInput, type DocumentContext, type Input } from '../worker/job';
import type { Dialogue } from './dialogue';
import { startOf } from './preview/excerpt';

const EXCERPT_LENGTH = 2000;
const MAX_SELECTIONS = 3;
/** Selections further apart than this would cost a copy of all that lies between them. */
const MAX_DISTANCE = 20_000;
const MAX_BLANK_LINES = 100;
const TIMEOUT_SECONDS = 1;

/** The start of what some steps would act on, with its surroundings. It has no targets if there is nothing. */
export interface Excerpt {
  readonly input: Input;
  readonly isWhole: boolean;
}

/** Short stretches of the user's text, so that samples, suggestions and prompts cost the same whatever is selected. */
export class Excerpts {
  /** By what decides a row's targets: what it finds at a caret or else whether it widens to whole lines. */
  private readonly known = new Map<Caret | boolean, Excerpt>();
  /** The excerpt once the steps of the pipeline being built have run on it. */
  private soFar: Excerpt | undefined;
  readonly withDefaults: (step: Step) => Step;

  constructor(private readonly dialogue: Dialogue) {
    this.withDefaults = defaultsFor(dialogue.resource);
  }

  of(steps: readonly Step[]): Excerpt {
    const key = caretOf(steps) ?? steps.some((step) => step.transform.wholeLines);
    const excerpt = this.soFar ?? this.known.get(key) ?? readExcerpt(this.dialogue, steps);
    this.known.set(key, excerpt);
    return excerpt;
  }

  glimpse(step: Step): Glimpse | undefined {
    const { input, isWhole } = this.of([step]);
    return input.targets.length > 0 ? { text: toLf(textOf(input)), language: input.language, isWhole } : undefined;
  }

  /** The steps' result on their excerpt, from the worker if need be. */
  async run(steps: readonly Step[], signal = new AbortController().signal): Promise<string> {
    const { runner } = this.dialogue.services;
    const limits = { signal, timeoutSeconds: TIMEOUT_SECONDS };
    return (await runner.run(steps.map(this.withDefaults), this.of(steps).input, { kind: 'text' }, limits)).text;
  }

  /** Makes every later excerpt go on from a pipeline's steps. With no `result`, nothing is known of what they give. */
  continueFrom(steps: readonly Step[], result: string | undefined): void {
    const { input, isWhole } = this.of(steps);
    if (result === undefined || isReport(steps)) {
      this.soFar = { input: { ...input, targets: [] }, isWhole };
      return;
    }
    const [first, last] = [input.targets[0], input.targets.at(-1)];
    const language = languageAfter(steps.map(this.withDefaults));
    const before = `${input.before ?? ''}${input.text.slice(0, first?.start)}`;
    const after = `${input.text.slice(last?.end)}${input.after ?? ''}`;
    const around = language === undefined ? { before, after } : { language, before: '', after: '' };
    const text = result.slice(0, skipCharacters(result, EXCERPT_LENGTH));
    this.soFar = {
      input: { ...input, ...around, text, targets: [{ start: 0, end: text.length, origin: START }] },
      isWhole: isWhole && text === result,
    };
  }
}

/** What a prompt about a step can know of its text, after the steps before it. */
export async function glimpseFor(dialogue: Dialogue, step: Step): Promise<Glimpse | undefined> {
  const excerpts = new Excerpts(dialogue);
  const { before } = dialogue;
  if (before.length > 0) excerpts.continueFrom(before, await excerpts.run(before).catch(() => undefined));
  return excerpts.glimpse(step);
}

/** The targets one after another, as a job that changed nothing would give them. */
export function textOf({ text, targets, lineEnding }: Input): string {
  return targets.map(({ start, end }) => text.slice(start, end)).join(lineEnding);
}

function readExcerpt({ selected, delivery, moment }: Dialogue, steps: readonly Step[]): Excerpt {
  if (moment.clipboard !== undefined) return startOfClipboard(moment.clipboard, contextOf(selected.editor, moment));
  const { document } = selected;
  const nonEmpty = selected.selections.filter((selection) => !selection.isEmpty);
  const all = nonEmpty.length > 0 ? nonEmpty : selected.selections;
  const { ranges } = findTargets(
    { document, selections: all.slice(0, MAX_SELECTIONS) },
    { steps, scope: scopeOf(delivery) },
  );
  const limit = ranges[0] ? document.offsetAt(ranges[0].start) + MAX_DISTANCE : 0;
  const starts = ranges
    .filter(({ start }) => document.offsetAt(start) <= limit)
    .map((range) => {
      const start = startOf(document, range, EXCERPT_LENGTH);
      return start.isEqual(range) ? range : startOf(document, pastBlankLines(document, range), EXCERPT_LENGTH);
    });
  return {
    input: new Snapshot(document, starts, contextOf(selected.editor, moment)).input,
    isWhole: all.length <= MAX_SELECTIONS && ranges.every((range, index) => range === starts[index]),
  };
}

function startOfClipboard(whole: string, context: DocumentContext): Excerpt {
  const start = whole.slice(0, skipCharacters(whole, EXCERPT_LENGTH));
  const isWhole = start.length === whole.length;
  const text = isWhole ? whole : start.slice(0, start.lastIndexOf('\n') + 1) || start;
  return { input: sourceOf(wholeInput('', { ...context, clipboard: text })), isWhole };
}

function pastBlankLines(document: vscode.TextDocument, range: vscode.Range): vscode.Range {
  const last = Math.min(range.end.line, range.start.line + MAX_BLANK_LINES);
  let line = range.start.line;
  while (line < last && document.lineAt(line).isEmptyOrWhitespace) line++;
  return line === range.start.line ? range : range.with({ start: new vscode.Position(line, 0) });
}
