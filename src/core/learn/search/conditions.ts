import type { Condition, Pattern, Test } from '../language';
import type { Line } from '../meaning/line';
import { joinPieces } from '../meaning/programs';
import { cheapestDistinct, type Example, type Problem, type Sample } from '../problem';
import { conditionCost, COSTS } from '../ranking/costs';
import { shareOf, unlikenessTo } from '../ranking/evidence';
import type { Join } from './joins';

const ROUTINGS_KEPT = 3;
const FITS: Condition = { kind: 'fits' };
/** Counts of these tell lines apart by chance. */
const UNCOUNTED: readonly string[] = ['character', 'capital', 'capitals', 'smallLetters', 'namePart', 'field'];

/** Examples that one branch gives. */
export interface Group {
  readonly examples: readonly Example[];
  readonly join: Join;
}

/** Whether a line takes the branch of a join. */
export function takes({ casing }: Problem, line: Line, when: Condition | undefined, { pieces }: Join): boolean {
  if (!when) return true;
  return when.kind === 'fits' ? joinPieces(pieces, line, casing) !== undefined : line.meets(when);
}

/** The groups in the order in which they are tried. */
export interface Routing {
  readonly routes: readonly { readonly group: Group; readonly when?: Condition }[];
  readonly cost: number;
}

/** The best few ways to send each example to its own group, and each other line to the group that suits it. */
export function findRoutings(problem: Problem, groups: readonly Group[]): Routing[] {
  const misfits = new Map(groups.map((group) => [group, misfitsOf(problem, group)]));
  const leastMisfit = (among: readonly Group[], sample: number) =>
    Math.min(...among.map((group) => misfits.get(group)?.[sample] ?? 1));

  const route = (left: readonly Group[], samples: readonly Sample[], most: number): Routing[] => {
    if (left.length === 1) return [{ routes: left.map((group) => ({ group })), cost: 0 }];
    const choices = left.flatMap((group) => {
      const others = left.filter((each) => each !== group);
      const outsiders = others.flatMap(({ examples }) => examples);
      const fitsOutsider = outsiders.some(({ line }) => takes(problem, line, FITS, group.join));
      return [...(fitsOutsider ? [] : [FITS]), ...testsFor(problem, group, outsiders)].map((when) => {
        const taken = problem.samples.map(({ line }, at) =>
          when.kind === 'fits' ? group.join.results[at] !== undefined : line.meets(when),
        );
        const misrouted = shareOf(problem, (at) => {
          const sample = problem.samples[at];
          if (!sample || !samples.includes(sample)) return 0;
          return leastMisfit(taken[at] ? [group] : others, at) - leastMisfit(left, at);
        });
        return { group, others, when, taken, cost: conditionCost(when) + COSTS.misrouted * misrouted };
      });
    });
    const keyOf = ({ group, taken }: (typeof choices)[number]) =>
      taken.map((each) => each === (group === left[0])).join();
    return cheapestDistinct(choices, most, keyOf).flatMap(({ group, others, when, cost }) => {
      const passed = samples.filter(({ line }) => !takes(problem, line, when, group.join));
      return route(others, passed, 1).map((rest) => ({
        routes: [{ group, when }, ...rest.routes],
        cost: cost + rest.cost,
      }));
    });
  };
  return route(groups, problem.samples, ROUTINGS_KEPT);
}

/** How badly each sample suits a group: by its own shape, and by that of its result. */
function misfitsOf(problem: Problem, { examples, join }: Group): number[] {
  const [inputs, outputs] = [examples.map(({ line }) => line.text), problem.examples.map(({ output }) => output)];
  return problem.samples.map(({ line }, at) => {
    const result = join.results[at];
    const ofResult = result === undefined ? 1 : unlikenessTo(problem, outputs, result);
    return (unlikenessTo(problem, inputs, line.text) + ofResult) / 2;
  });
}

/** What holds of all a group's lines and of no outsider's. */
function testsFor({ patterns }: Problem, { examples }: Group, outsiders: readonly Example[]): Test[] {
  const amounts = (lines: readonly { line: Line }[], pattern: Pattern) =>
    lines.map(({ line }) => line.matches(pattern).length);
  return patterns
    .filter(({ kind }) => kind !== 'character' && kind !== 'field')
    .filter((pattern) => pattern.kind !== 'text' || !/\d/.test(pattern.text))
    .flatMap((pattern): Test[] => {
      const least = Math.max(...amounts(outsiders, pattern)) + 1;
      const counts =
        least > 1 && UNCOUNTED.includes(pattern.kind) ? [] : [least, Math.min(...amounts(examples, pattern))];
      return [
        ...[...new Set(counts)].map((each) => ({ kind: 'has', pattern, least: each }) as const),
        ...(['starts', 'ends', 'is'] as const).map((kind) => ({ kind, pattern })),
      ];
    })
    .filter(
      (when) => examples.every(({ line }) => line.meets(when)) && !outsiders.some(({ line }) => line.meets(when)),
    );
}
