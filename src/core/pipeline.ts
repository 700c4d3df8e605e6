import { checkLocale } from './checkOptions';
import { relocate, START, TextwrightError, type Place } from './error';
import { checkOutputLength, outputTooLong } from './limits';
import { matchesOf, nonEmptyLines, reportPieces, rewritePieces } from './pieces';
import { blameStep, checkStep, missingOptions, type Step } from './steps';
import { restoreLineEndings, toLf, withoutFinalBreak, type LineEnding } from './text/lineEndings';
import type { Rewrite, StepContext, Transform } from './transform';
import { quote } from './wording';

export interface Context {
  /** The locale of steps that name none. */
  readonly locale?: string | undefined;
  /** The document's line ending; by default the text's own. */
  readonly lineEnding?: LineEnding | undefined;
  /** Receives what steps have to say beside their result, such as that nothing matched. It may hear a note again. */
  readonly onNote?: ((message: string) => void) | undefined;
}

/** Checks every step, then returns one function that runs them all. Call it once for each target of a run. */
export function preparePipeline(steps: readonly Step[], context: Context): (text: string, origin?: Place) => string {
  const rewrites = steps.map((step, index) => {
    try {
      return prepareStep(step, context);
    } catch (error) {
      throw blameStep(explain(error), steps, index);
    }
  });
  return (text, origin = START) =>
    rewrites.reduce((current, rewrite, index) => {
      try {
        const result = rewrite(current, origin);
        checkOutputLength(result.length);
        return result;
      } catch (error) {
        throw blameStep(relocate(explain(error), origin), steps, index);
      }
    }, text);
}

/** The line ending that these steps give a document when they run on the whole of it, if they set one. */
export function lineEndingAfter(steps: readonly Step[]): LineEnding | undefined {
  return steps.reduce<LineEnding | undefined>((ending, step) => {
    const values = checkStep(step);
    if (values.within !== undefined || values.eachLine) return ending;
    return step.transform.lineEndingAfter?.(values) ?? ending;
  }, undefined);
}

function prepareStep(step: Step, { locale, lineEnding = '\n', onNote }: Context): Rewrite {
  const { transform } = step;
  const values = checkStep(step);
  const [missing] = missingOptions(step);
  if (missing) throw new TextwrightError(`The option ${missing.map(quote).join(' or ')} is required.`);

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
    return result === body ? text : restoreLineEndings(result + lf.slice(body.length), text, lineEnding);
  };
}

/** The engine's own limits, met inside a library or a regex, become errors that a user can read. */
function explain(error: unknown): unknown {
  if (!(error instanceof Error) || error instanceof TextwrightError) return error;
  if (/invalid (string|array) length|allocation size overflow/i.test(error.message)) return outputTooLong();
  if (/call stack|too much recursion|regular expression too large|stack overflow/i.test(error.message)) {
    return new TextwrightError('The text or the pattern is too large or too deeply nested to work on.');
  }
  return error;
}
