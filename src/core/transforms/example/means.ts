import { START, unlessRefused } from '../../error';
import { LITERAL, readingAs } from '../../formats/reading';
import type { Step } from '../../learn/language';
import type { Means } from '../../learn/learn';
import { checkOptions } from '../../run/checkOptions';
import type { Site } from '../../run/sites';
import { missingOptions } from '../../run/steps';
import type { Rewrite, StepContext, Transform, TwoPasses } from '../../run/transform';
import { INSERTION_POINT } from '../../text/carets';
import { casingFor } from '../../text/casing';
import { caseFamily } from '../case';
import { SEED_OPTION } from '../seedOption';

/** What these do depends on the case that a text is in, so they are no way of writing words. */
const TOGGLES = ['cycleCase', 'swapCase'];
const SITE: Site = { origin: START, reading: () => readingAs(LITERAL), lineBefore: () => '' };

/** What programs may use of the catalogue. */
export function meansOf(transforms: readonly Transform[], locale: string | undefined): Means {
  // Nothing that depends on the time, on chance or on the document gets this far.
  const context: StepContext = {
    locale,
    lineEnding: '\n',
    tabSize: 4,
    now: 0,
    randomBytes: (length) => new Uint8Array(length),
    document: () => '',
    note: () => undefined,
  };
  const steps = transforms.filter(rewritesALine).map((transform) => stepOf(transform, context));
  return { steps, casing: casingFor(locale) };
}

/** Whether a transform, given no options, makes the same of a line wherever and whenever it runs. */
function rewritesALine(transform: Transform): boolean {
  const { report, caret, wholeLines, options = {}, examples } = transform;
  const isRandom = Object.values(options).includes(SEED_OPTION) || examples.some(({ shape }) => shape);
  const needsOptions = missingOptions({ transform, options: {} }).length > 0;
  return !report && caret !== INSERTION_POINT && !wholeLines && !isRandom && !needsOptions;
}

function stepOf(transform: Transform, context: StepContext): Step {
  const prepare = () => transform.prepare(checkOptions(transform.options ?? {}, {}), context);
  let prepared: Rewrite | TwoPasses | undefined;
  const rewrite = (text: string) => {
    if (typeof prepared !== 'function') prepared = prepare();
    if (typeof prepared === 'function') return prepared(text, SITE);
    prepared.survey(text, SITE);
    return prepared.rewrite(text, SITE);
  };
  return {
    id: transform.id,
    title: transform.title,
    isStyle: caseFamily.transforms.includes(transform) && !TOGGLES.includes(transform.id),
    run: (text) => unlessRefused(() => rewrite(text)),
  };
}
