import { START } from '../error';
import { checkOutputLength } from '../limits';
import { lineEndingOf, toLf, withoutFinalBreak } from '../text/lineEndings';
import { splitLines } from '../text/lines';
import { runSteps, type Context } from './pipeline';
import type { Step } from './steps';

/** The clipboard's text owes nothing to the document that it goes into, not even its language. */
export function pastedContext<Given extends Context>(text: string, context: Given): Given {
  const ownEnding = text.includes('\n') ? { lineEnding: lineEndingOf(text) } : {};
  return { ...context, ...ownEnding, language: undefined, before: '', after: '' };
}

/**
 * Runs the steps on the clipboard's text, for a number of carets. As in VS Code's own paste, as many lines as carets
 * go one to each, and then there is a result for each. Otherwise there is one for them all.
 */
export function runOnPasted(steps: readonly Step[], text: string, carets: number, given: Context): string[] {
  const context = pastedContext(text, given);
  // Escaping or encoding the whole would join the lines. Sorting or thinning them needs the whole.
  const lines = steps.some(({ transform }) => transform.wholeLines) ? undefined : linesFor(text, carets);
  if (lines) {
    let start = 0;
    const targets = lines.map((line, index) => {
      const target = { start, end: start + line.length, origin: { line: index + 1, column: 1 } };
      start = target.end + 1;
      return target;
    });
    return runSteps(steps, toLf(text), targets, context);
  }
  const result = runSteps(steps, text, [{ start: 0, end: text.length, origin: START }], context).join('');
  return linesFor(result, carets) ?? [result];
}

/** What goes in at each caret. */
export function forEachCaret(results: readonly string[], carets: number): readonly string[] {
  const [result = ''] = results;
  if (results.length === carets) return results;
  checkOutputLength(result.length * carets);
  return Array.from({ length: carets }, () => result);
}

function linesFor(text: string, carets: number): string[] | undefined {
  const lines = carets > 1 ? splitLines(withoutFinalBreak(toLf(text))) : undefined;
  return lines?.length === carets ? lines : undefined;
}
