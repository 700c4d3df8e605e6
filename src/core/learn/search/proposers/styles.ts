import type { Step } from '../../language';
import { remembered } from '../../remembered';
import type { Scope } from '../scopes';
import { agreeing, lettersOf, type Proposer } from '../proposal';

/** The line and so many of its fields go through every transform; the other parts only through styles. */
const FIELDS_TRIED = 4;

/** One learning searches several times when it tries branches, with the same steps. */
const results = new WeakMap<readonly Step[], (step: Step) => Step['run']>();

/** A part that goes through a transform of the catalogue. */
export const styles: Proposer = ({ steps, examples }, parts) => {
  const outputs = examples.map(({ output }) => output);
  const bare = lettersOf(outputs[0] ?? '');
  const isField = ({ patterns }: Scope) => patterns.some(({ kind }) => kind === 'field' || kind === 'inside');
  const fields = [parts.scopes[0], ...parts.scopes.filter(isField).slice(0, FIELDS_TRIED)];
  const resultsOf = results.get(steps) ?? remembered((step: Step) => remembered(step.run));
  results.set(steps, resultsOf);

  const tried = parts.scopes.flatMap((scope) => {
    const letters = lettersOf(scope.text);
    const isRestyled = letters !== '' && bare.includes(letters);
    // What the only example shows as it is, each time, needs no transform.
    const timesAsItIs = timesIn(outputs[0] ?? '', scope.text);
    const isMissing = examples.length > 1 || timesAsItIs === 0 || (isRestyled && timesIn(bare, letters) > timesAsItIs);
    // Nor does a field whose letters all come out need more than a style.
    const triesAll = fields.includes(scope) && (!isRestyled || scope === fields[0]);
    return steps
      .filter(({ isStyle }) => isMissing && (isStyle ? isRestyled : triesAll))
      .map((step) => ({ scope, step, result: resultsOf(step)(scope.text) }))
      .filter(({ result }) => result && outputs[0]?.includes(result));
  });

  return function* ({ rest, rests }) {
    for (const { scope, step, result = '' } of tried) {
      if (!rest.startsWith(result)) continue;
      for (const source of parts.sources(scope)) {
        const made = source.texts.map((text, at) =>
          agreeing(text, 0, rests[at] ?? '') > 0 || result !== scope.text ? resultsOf(step)(text) : undefined,
        );
        if (made.some((each, at) => each === undefined || !rests[at]?.startsWith(each))) continue;
        if (made.some((each, at) => each !== source.texts[at])) yield { source, forms: [{ kind: 'step', step }] };
      }
    }
  };
};

function timesIn(text: string, part: string): number {
  return text.split(part).length - 1;
}
