import type { Change } from '../core/edits/changes';
import { markChanges } from '../core/edits/marks';
import { asHeld, countChangedLines, planEdit, tightChanges, type EditPlan } from '../core/edits/plan';
import { START } from '../core/error';
import type { Lesson } from '../core/learn/lesson';
import { readSteps } from '../core/readSteps';
import { forEachCaret, pastedContext, runOnPasted } from '../core/run/pasting';
import { lineEndingAfter, runSteps, type Context, type Target } from '../core/run/pipeline';
import type { Step } from '../core/run/steps';
import type { LineEnding } from '../core/text/lineEndings';
import type { Span } from '../core/text/matching';
import { linesGiven, teach, type GivenLine, type LessonWanted } from './lessons';
import { notesOnLocales } from './locales';

/** What a job knows of its document, beside the text. */
export interface DocumentContext extends Omit<Context, 'onNote'> {
  readonly lineEnding: LineEnding;
  /** With this the steps run on it, and the targets are only where their result goes. */
  readonly clipboard?: string | undefined;
  /** Whether its lines may go one to each target. */
  readonly spreadsClipboard?: boolean | undefined;
}

/** What to work on. It is plain data, so it can cross to a worker. */
export interface Input extends DocumentContext {
  /** The lines of the document from the first target to the last. Every offset in a job and its answer is into this. */
  readonly text: string;
  readonly targets: readonly Target[];
}

/** What is wanted of a job. */
export type Want =
  | { readonly kind: 'text' }
  | { readonly kind: 'edit'; readonly offsets: readonly number[]; readonly isWholeDocument: boolean }
  | { readonly kind: 'preview'; readonly visible: Span }
  | { readonly kind: 'lines' }
  | ({ readonly kind: 'lesson' } & LessonWanted);

export interface Job<W extends Want = Want> {
  /** JSON, because options can come from settings, whose objects are proxies that cannot be cloned. */
  readonly steps: string;
  readonly input: Input;
  readonly want: W;
}

interface Answers {
  /** The results, one after another. */
  text: { readonly text: string };
  edit: EditPlan & {
    /** The document's line ending afterwards. */
    readonly lineEnding: LineEnding;
    /** Whether the document will hold the results exactly. */
    readonly isExact: boolean;
  };
  preview: { readonly text: string; readonly marks: readonly Change[] | undefined; readonly changedLines: number };
  lines: { readonly lines: readonly GivenLine[] };
  lesson: Lesson;
}

export type Answer<W extends Want = Want> = Answers[W['kind']] & { readonly notes: readonly string[] };

export function runJob<W extends Want>(job: Job<W>): Answer<W>;
export function runJob({ steps: json, input, want }: Job): Answer {
  const steps = readSteps(JSON.parse(json));
  if (want.kind === 'lines') return { notes: [], lines: linesGiven(steps, sourceOf(input)) };
  if (want.kind === 'lesson') return { notes: [], ...teach(steps, want, input) };

  const { text, targets, lineEnding, clipboard } = input;
  const heard = new Set<string>();
  const context = { ...input, onNote: (note: string) => heard.add(note) };
  const spreads = input.spreadsClipboard === true && want.kind !== 'text' && !isReport(steps);
  const results =
    clipboard === undefined
      ? runSteps(steps, text, targets, context)
      : runOnPasted(steps, clipboard, spreads ? targets.length : 1, context);
  const notes = [...heard, ...notesOnLocales(steps, input.locale)];
  if (want.kind === 'text') return { notes, text: joinResults(results, steps, lineEnding) };

  const placed = forEachCaret(results, targets.length);
  const held = targets.map(({ start, end }, index) => ({ start, end, text: asHeld(placed[index] ?? '', lineEnding) }));
  if (want.kind === 'edit') {
    const ending = (want.isWholeDocument ? lineEndingAfter(steps) : undefined) ?? lineEnding;
    // Any paste takes on the document's line ending.
    const isExact = clipboard?.includes('\n') === true || results.every((result) => asHeld(result, ending) === result);
    return { notes, ...planEdit(text, held, want.offsets), lineEnding: ending, isExact };
  }

  const changes = isReport(steps) ? undefined : tightChanges(text, held);
  return {
    notes,
    text: joinResults(results, steps, lineEnding),
    marks: changes && markChanges(text, changes, want.visible),
    changedLines: countChangedLines(text, changes ?? []),
  };
}

/** A text that is worked on as a whole. */
export function wholeInput(text: string, context: DocumentContext): Input {
  return { ...context, text, targets: [{ start: 0, end: text.length, origin: START }] };
}

/** What the steps are given: the input itself, or the clipboard's text that it carries. */
export function sourceOf(input: Input): Input {
  const { clipboard } = input;
  return clipboard === undefined
    ? input
    : wholeInput(clipboard, { ...pastedContext(clipboard, input), clipboard: undefined });
}

export function isReport(steps: readonly Step[]): boolean {
  return steps.at(-1)?.transform.report === true;
}

/** Each result starts on a line of its own, and each report after a blank one. */
function joinResults(results: readonly string[], steps: readonly Step[], lineEnding: LineEnding): string {
  if (isReport(steps)) return results.filter(Boolean).join('\n\n');
  const isLast = (index: number) => index === results.length - 1;
  return results
    .map((result, index) => (isLast(index) || result.endsWith('\n') ? result : result + lineEnding))
    .join('');
}
