import { prefixed, relocate, START, TextwrightError, type Place } from '../error';
import { LITERAL, readingAs } from '../formats/reading';
import { checkOutputLength, outputTooLong } from '../limits';
import { restoreLineEndings, toLf, withoutFinalBreak, type LineEnding } from '../text/lineEndings';
import { joinLines, splitLines } from '../text/lines';
import type { Span } from '../text/matching';
import { isBlank } from '../text/whitespace';
import { count, quote } from '../text/wording';
import { newEntropy, randomBytesFrom } from './chance';
import { checkLocale } from './checkOptions';
import { matchesOf, nonEmptyLines, reportPieces, rewritePieces } from './pieces';
import { beforeFinalBreak, lastLineOf, sitesIn, type Site } from './sites';
import { checkStep, checkSteps, stepName, type Step } from './steps';
import type { Rewrite, StepContext, Transform, TwoPasses } from './transform';

export interface Context {
  /** The document's VS Code language id. With none, what the text plainly shows counts. */
  readonly language?: string | undefined;
  /** The document's text on each side of the text to run on. */
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  readonly tabSize?: number | undefined;
  /** The locale of steps that name none. */
  readonly locale?: string | undefined;
  /** The document's line ending; by default the text's own. */
  readonly lineEnding?: LineEnding | undefined;
  /** The time of the run; by default the present. */
  readonly now?: number | Date | undefined;
  /** What random values are drawn from; by default a new secret. */
  readonly entropy?: string | undefined;
  /** Receives what steps have to say beside their result, such as that nothing matched. It may hear a note again. */
  readonly onNote?: ((message: string) => void) | undefined;
}

/** A stretch of a text to run on, and where it starts in its document. */
export interface Target extends Span {
  readonly origin: Place;
}

const DEFAULT_TAB_SIZE = 4;

/** Checks every step, then runs them on each target in the text. Returns one result a target. */
export function runSteps(steps: readonly Step[], text: string, targets: readonly Target[], context: Context): string[] {
  const guarded = <Result>(index: number, work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      throw prefixed(fromEngineLimit(error), stepName(steps, index));
    }
  };
  checkSteps(steps);
  const { language, before = '', after = '' } = context;
  const document = () => before + text + after;
  const prepared = steps.map((step, index) => ({
    step,
    passes: guarded(index, () => prepareStep(step, index, context, document)),
  }));

  const siteOf = sitesIn(text, { reading: () => ({ language, before, after }), lineBefore: () => lastLineOf(before) });
  let sites = targets.map((target) => siteOf(target, target.origin));
  let texts = targets.map(({ start, end }) => text.slice(start, end));
  const startedAsLines = areLines(texts);
  prepared.forEach(({ step, passes }, index) => {
    const asLines = step.transform.wholeLines && startedAsLines && areLines(texts);
    const read = inLanguage(sites, checkStep(step).syntax);
    const given = texts;
    for (const pass of passes)
      texts = guarded(index, () => (asLines ? rewriteAsLines : rewriteEach)(given, pass, read));
    sites = inLanguage(sites, languageAfter([step]));
  });
  return texts;
}

/** The line ending that these steps give a document when they run on the whole of it, if they set one. */
export function lineEndingAfter(steps: readonly Step[]): LineEnding | undefined {
  return lastSetBy(steps, ({ transform }, values) => transform.lineEndingAfter?.(values));
}

/** The language of these steps' result, if they give it one of its own. */
export function languageAfter(steps: readonly Step[]): string | undefined {
  return lastSetBy(steps, ({ transform }, values) => transform.languageAfter?.(values));
}

/** A step that runs on pieces sets nothing for the whole. */
function lastSetBy<Value>(
  steps: readonly Step[],
  valueOf: (step: Step, values: ReturnType<typeof checkStep>) => Value | undefined,
): Value | undefined {
  return steps.reduce<Value | undefined>((value, step) => {
    const values = checkStep(step);
    return values.within !== undefined || values.eachLine ? value : (valueOf(step, values) ?? value);
  }, undefined);
}

/** A text in a language that is not its document's owes nothing to what stands around it. */
function inLanguage(sites: Site[], language: string | undefined): Site[] {
  return language ? sites.map((site) => ({ ...site, reading: () => readingAs(language) })) : sites;
}

function rewriteEach(texts: readonly string[], rewrite: Rewrite, sites: readonly Site[]): string[] {
  let length = 0;
  return sites.map((site, index) => {
    try {
      const result = rewrite(texts[index] ?? '', site);
      checkOutputLength((length += result.length));
      return result;
    } catch (error) {
      throw relocate(error, site.origin);
    }
  });
}

/** A selection that ends at column 0 leaves that line out, so it may still be one line. */
function areLines(texts: readonly string[]): boolean {
  return texts.length > 1 && !texts.some((text) => withoutFinalBreak(text).includes('\n'));
}

/** Treats several one-line selections as the lines of one text, so that sorting sorts them among themselves. */
function rewriteAsLines(texts: readonly string[], rewrite: Rewrite, sites: readonly Site[]): string[] {
  // Words picked from here and there do not read together as code or as a table does.
  const reading = () => {
    const { language, before } = sites[0]?.reading() ?? readingAs(undefined);
    return sites.every((site) => isBlank(site.lineBefore())) ? { language, before, after: '' } : readingAs(LITERAL);
  };
  const site = { origin: START, reading, lineBefore: () => '' };
  const bodies = texts.map((text) => withoutFinalBreak(toLf(text)));
  const lines = splitLines(withoutFinalBreak(toLf(rewrite(`${joinLines(bodies)}\n`, site))));
  if (lines.length === texts.length)
    return texts.map((text, at) => `${lines[at] ?? ''}${text.slice(bodies[at]?.length)}`);
  throw new TextwrightError(
    `The ${count(texts.length, 'selection')} are treated as lines, and this would leave ${lines.length}. ` +
      'Select the lines as one block instead.',
  );
}

/** The passes to make over the targets. The last one's results count. */
function prepareStep(step: Step, index: number, given: Context, document: () => string): Rewrite[] {
  const { locale, lineEnding = '\n', tabSize = DEFAULT_TAB_SIZE, now = Date.now(), entropy, onNote } = given;
  const { transform } = step;
  const values = checkStep(step);
  const context: StepContext = {
    locale: checkLocale(values.locale ?? locale),
    lineEnding,
    tabSize,
    now: new Date(now).getTime(),
    randomBytes: randomBytesFrom(() => `${entropy ?? newEntropy()}:${index}`),
    document,
    note: (message) => onNote?.(message),
  };
  const { within, eachLine } = values;
  const onPieces = transform.report ? reportPieces : rewritePieces;
  return passesOf(transform.prepare(values, context)).map((pass) => {
    let rewrite = withLineRules(transform, pass, lineEnding);
    if (eachLine) rewrite = onPieces(nonEmptyLines, rewrite);
    if (within === undefined) return rewrite;
    const matches = matchesOf(within, () => context.note(`No match for ${quote(within)}.`));
    return onPieces(matches, rewrite);
  });
}

function passesOf(work: Rewrite | TwoPasses): Rewrite[] {
  if (typeof work === 'function') return [work];
  const survey: Rewrite = (text, site) => {
    work.survey(text, site);
    return text;
  };
  return [survey, work.rewrite];
}

/** Hides CRLF and the final line break from a transform, so that none has to think about them. */
function withLineRules({ sees, report }: Transform, rewrite: Rewrite, lineEnding: LineEnding): Rewrite {
  if (sees === 'verbatim') return rewrite;
  return (text, site) => {
    const lf = toLf(text);
    const body = sees === 'finalBreak' ? lf : withoutFinalBreak(lf);
    const result = rewrite(body, body.length < lf.length ? beforeFinalBreak(site) : site);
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
