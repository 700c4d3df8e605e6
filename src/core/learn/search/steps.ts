import type { Step } from '../language';
import { runSteps } from '../meaning/programs';

/** The transforms that give every example: each that does so alone, or else the first few pairs. */
export function findSteps(
  steps: readonly Step[],
  examples: readonly (readonly [string, string])[],
  triesPairs: boolean,
): Step[][] {
  const [line, output] = examples.find(([given, wanted]) => given !== wanted) ?? [];
  if (line === undefined) return [];
  const gives = (chain: readonly Step[]) => examples.every(([given, wanted]) => runSteps(chain, given) === wanted);
  const results = steps.map((step) => ({ step, result: step.run(line) }));
  const alone = results.filter(({ step, result }) => result === output && gives([step])).map(({ step }) => [step]);
  if (alone.length > 0 || !triesPairs) return alone;

  const seen = new Set([line, undefined, '']);
  return results.flatMap(({ step: first, result }) => {
    if (result === undefined || seen.has(result)) return [];
    seen.add(result);
    return steps
      .filter((second) => second.run(result) === output && gives([first, second]))
      .map((second) => [first, second]);
  });
}
