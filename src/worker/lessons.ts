// The jobs behind the screen that asks for examples. Each takes the steps up to the one that learns from them.
import { lessonFrom } from '../core/catalogue';
import { markChanges } from '../core/edits/marks';
import { tightChanges } from '../core/edits/plan';
import type { Pair } from '../core/learn/examples';
import type { Lesson } from '../core/learn/lesson';
import { checkLocale } from '../core/run/checkOptions';
import { runSteps, type Context, type Target } from '../core/run/pipeline';
import { checkStep, type Step } from '../core/run/steps';
import type { Rewrite } from '../core/run/transform';
import { splitLines } from '../core/text/lines';
import { isBlank } from '../core/text/whitespace';

/** A line as a step is given it. It may be a part of the document's line: a selection, or a match of `within`. */
export interface GivenLine {
  readonly text: string;
  /** Where it is in the document, from 1. After earlier steps only a whole line that they left in place has a number. */
  readonly line?: number | undefined;
  readonly column?: number | undefined;
}

export interface LessonWanted {
  readonly examples: readonly Pair[];
  readonly lines: readonly string[];
}

type Source = Context & { readonly text: string; readonly targets: readonly Target[] };

/** The lines, other than blank ones, that the last step would be given. */
export function linesGiven(steps: readonly Step[], source: Source): GivenLine[] {
  const [before, step] = [steps.slice(0, -1), steps.at(-1)];
  if (!step) return [];
  const isFirst = before.length === 0;
  const linesStay = isFirst || (getsWholeLines(step, source) && keepsLinesInPlace(before, source));
  const lines: GivenLine[] = [];
  const collect: Rewrite = (piece, { origin }) => {
    splitLines(piece).forEach((text, index) => {
      if (isBlank(text)) return;
      const column = index === 0 ? origin.column : 1;
      lines.push({ text, line: linesStay ? origin.line + index : undefined, column: isFirst ? column : undefined });
    });
    return '';
  };
  // Only a report is told where a match of `within` stands.
  const transform = { ...step.transform, options: {}, report: true, prepare: () => collect } as const;
  const options = Object.entries(step.options).filter(([name]) => !(name in (step.transform.options ?? {})));
  runSteps([...before, { transform, options: Object.fromEntries(options) }], source.text, source.targets, source);
  return lines;
}

/** What the last step would learn from these examples, and do. */
export function teach(steps: readonly Step[], { examples, lines }: LessonWanted, given: Context): Lesson {
  const step = steps.at(-1);
  return lessonFrom(examples, lines, checkLocale((step && checkStep(step).locale) ?? given.locale));
}

function getsWholeLines({ options }: Step, { text, targets }: Source): boolean {
  const isAtEdge = (offset: number) => /^$|[\r\n]/.test(text.charAt(offset));
  return (
    !options.within && targets.every(({ start, end }) => isAtEdge(start - 1) && (isAtEdge(end) || isAtEdge(end - 1)))
  );
}

function keepsLinesInPlace(steps: readonly Step[], source: Source): boolean {
  const { text, targets } = source;
  const results = runSteps(steps, text, targets, source);
  const replaced = targets.map(({ start, end }, index) => ({ start, end, text: results[index] ?? '' }));
  const changes = tightChanges(text, replaced);
  const dropsLines = changes.some(({ start, end }) => text.slice(start, end).includes('\n'));
  return !dropsLines && markChanges(text, changes, { start: 0, end: 0 }) !== undefined;
}
