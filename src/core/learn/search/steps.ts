import type { Pair } from '../examples';
import type { Step } from '../language';
import { runSteps } from '../meaning/programs';
import { lettersOf } from './proposal';

/** How hard to look for two transforms in a row. There are thousands of pairs. */
export type Pairing = 'none' | 'likely' | 'all';

/** The transforms that give every example: each that does so alone, or else pairs. */
export function findSteps(steps: readonly Step[], examples: readonly Pair[], pairing: Pairing): Step[][] {
  const [line, output = ''] = examples.find(([given, wanted]) => given !== wanted) ?? [];
  if (line === undefined) return [];
  const gives = (chain: readonly Step[]) => examples.every(([given, wanted]) => runSteps(chain, given) === wanted);
  const results = steps.map((step) => ({ step, result: step.run(line) }));
  const alone = results.filter(({ step, result }) => result === output && gives([step])).map(({ step }) => [step]);
  if (alone.length > 0 || pairing === 'none') return alone;

  // Mostly the first step gets the letters right, and the second sees to their case and what is around them.
  const [given, wanted] = [lettersOf(line), lettersOf(output)];
  const tidying = results.filter(({ result }) => result && lettersOf(result) === given).map(({ step }) => step);
  const secondsAfter = (result: string) => {
    if (pairing === 'all' && wanted !== given) return steps;
    return lettersOf(result) === wanted ? tidying : [];
  };
  const seen = new Set([line, undefined, '']);
  return results.flatMap(({ step: first, result }) => {
    if (result === undefined || seen.has(result)) return [];
    seen.add(result);
    return secondsAfter(result)
      .filter((second) => second.run(result) === output && gives([first, second]))
      .map((second) => [first, second]);
  });
}
