import { prefixed, relocate, START, TextwrightError, type Place } from '../error';
import { checkOutputLength, outputTooLong } from '../limits';
import { restoreLineEndings, toLf, withoutFinalBreak, type LineEnding } from '../text/lineEndings';
import { joinLines, splitLines } from '../text/lines';
import { count, quote } from '../text/wording';
import { checkLocale } from './checkOptions';
import { matchesOf, nonEmptyLines, reportPieces, rewritePieces } from './pieces';
import { checkStep, checkSteps, stepName, type Step } from './steps';
import type { Rewrite, StepContext, Transform } from './transform';

export interface Context {
  /** The locale of steps that name none. */
  readonly locale?: string | undefined;
  /** The document's line ending; by default the text's own. */
  readonly lineEnding?: LineEnding | undefined;
  /** Receives what steps have to say beside their result, such as that nothing matched. It may hear a note again. */
  readonly onNote?: ((message: string) => void) | undefined;
}

/** A text to run on, and where it starts in its document. */
export interface Target {
  readonly text: string;
  readonly origin: Place;
}

/** Checks every step, then runs them on each target. Returns one result a target. */
export function runSteps(steps: readonly Step[], targets: readonly Target[], context: Context): string[] {
  const guarded = <Result>(index: number, work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw prefixed(fromEngineLimit(error), stepName(steps, index));
    }
  };
  checkSteps(steps);
  const prepared = steps.map((step, index) => ({ step, rewrite: guarded(index, () => prepareStep(step, context)) }));

  let texts = targets.map(({ text }) => text);
  const startedAsLines = areLines(texts);
  prepared.forEach(({ step, rewrite }, index) => {
    const asLines = step.transform.wholeLines && startedAsLines && areLines(texts);
    texts = guarded(index, () => (asLines ? rewriteAsLines(texts, rewrite) : rewriteEach(texts, rewrite, targets)));
  });
  return texts;
}

/** The line ending that these steps give a document when they run on the whole of it, if they set one. */
export function lineEndingAfter(steps: readonly Step[]): LineEnding | undefined {
  return steps.reduce<LineEnding | undefined>((ending, step) => {
    const values = checkStep(step);
    if (values.within !== undefined || values.eachLine) return ending;
    return step.transform.lineEndingAfter?.(values) ?? ending;
  }, undefined);
}

function rewriteEach(texts: readonly string[], rewrite: Rewrite, targets: readonly Target[]): string[] {
  let length = 0;
  return texts.map((text, index) => {
    const origin = targets[index]?.origin ?? START;
    try {
      const result = rewrite(text, origin);
      checkOutputLength((length += result.length));
      return result;
    } catch (error) {
      throw relocate(error, origin);
    }
  });
}

/** A selection that ends at column 0 leaves that line out, so it may still be one line. */
function areLines(texts: readonly string[]): boolean {
  return texts.length > 1 && !texts.some((text) => withoutFinalBreak(text).includes('\n'));
}

/** Treats several one-line selections as the lines of one text, so that sorting sorts them among themselves. */
function rewriteAsLines(texts: readonly string[], rewrite: Rewrite): string[] {
  const bodies = texts.map((text) => withoutFinalBreak(toLf(text)));
  const lines = splitLines(withoutFinalBreak(toLf(rewrite(`${joinLines(bodies)}\n`, START))));
  if (lines.length === texts.length)
    return texts.map((text, at) => `${lines[at] ?? ''}${text.slice(bodies[at]?.length)}`);
  throw new TextwrightError(
    `The ${count(texts.length, 'selection')} are treated as lines, and this would leave ${lines.length}. ` +
      'Select the lines as one block instead.',
  );
}

function prepareStep(step: Step, { locale, lineEnding = '\n', onNote }: Context): Rewrite {
  const { transform } = step;
  const values = checkStep(step);
  const context: StepContext = {
    locale: checkLocale(values.locale ?? locale),
    lineEnding,
    note: (message) => onNote?.(message),
  };
  const onPieces = transform.report ? reportPieces : rewritePieces;
  let rewrite = withLineRules(transform, transform.prepare(values, context), lineEnding);
  if (values.eachLine) rewrite = onPieces(nonEmptyLines, rewrite);
  if (values.within !== undefined) {
    const noMatch = `No match for ${quote(values.within)}.`;
    rewrite = onPieces(
      matchesOf(values.within, () => context.note(noMatch)),
      rewrite,
    );
  }
  return rewrite;
}

/** Hides CRLF and the final line break from a transform, so that none has to think about them. */
function withLineRules({ sees, report }: Transform, rewrite: Rewrite, lineEnding: LineEnding): Rewrite {
  if (sees === 'verbatim') return rewrite;
  return (text, origin) => {
    const lf = toLf(text);
    const body = sees === 'finalBreak' ? lf : withoutFinalBreak(lf);
    const result = rewrite(body, origin);
    if (report) return result;
    const whole = result + lf.slice(body.length);
    // With no line ends to put back, comparing the result would only cost a copy of it.
    if (lineEnding === '\n' && lf.length === text.length) return whole;
    return result === body ? text : restoreLineEndings(whole, text, lineEnding);
  };
}

/** The engine's own limits, met inside a library or a regex, become errors that a user can read. */
function fromEngineLimit(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof TextwrightError) return error;
  if (/invalid (string|array) length|allocation size overflow/i.test(error.message)) return outputTooLong();
  if (/call stack|too much recursion|regular expression too large|stack overflow/i.test(error.message)) {
    return new TextwrightError('The text or the pattern is too large or too deeply nested to work on.');
  }
  return error;
}
