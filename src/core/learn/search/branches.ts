// Programs that treat some lines one way and some another.

import type { Branch } from '../language';
import { joinPieces, runBranches } from '../meaning/programs';
import { byCost, type Problem } from '../problem';
import { COSTS } from '../ranking/costs';
import { missingCost, type ForEachLine } from '../ranking/evidence';
import { findRoutings, takes, type Group, type Routing } from './conditions';
import { groupExamples, MAX_BRANCHES, STRAIN, type JoinFinder } from './groups';
import { findJoins } from './joins';

export interface Branching {
  readonly branches: readonly Branch[];
  readonly results: ForEachLine<string>;
  readonly cost: number;
}

/** The best few programs that give every example, with or without branches. */
export function findBranchings(problem: Problem, joinsOf: JoinFinder): Branching[] {
  const { examples } = problem;
  const joins = joinsOf(examples);
  const plain = joins.map(({ pieces, results, cost }) => ({ branches: [{ pieces }], results, cost }));
  const strain = () => (joins[0]?.cost ?? Infinity) - (joinsOf(examples.slice(0, 1))[0]?.cost ?? 0);
  if (examples.length === 1 || strain() < STRAIN) return plain;

  const groups = groupExamples(problem, joinsOf);
  if (groups.length < 2 || groups.length > MAX_BRANCHES) return plain;
  const routings = [...findRoutings(problem, groups), ...fallbackRoutings(problem, groups, joinsOf)];
  const branched = routings.map(({ routes, cost }, rank) => {
    let { samples } = problem;
    const bodies = routes.map(({ group, when }) => {
      const own = samples.filter(({ line }) => takes(problem, line, when, group.join));
      samples = samples.filter((sample) => !own.includes(sample));
      // Lines that take another branch say nothing about this one.
      const isRelearned = rank === 0 && when?.kind !== 'fits' && own.length < problem.samples.length;
      const [best = group.join] = isRelearned ? findJoins({ ...problem, examples: group.examples, samples: own }) : [];
      const misses = when?.kind === 'fits' ? missingCost(problem, [...examples, ...best.results]) : 0;
      return { when, ...best, cost: best.cost - misses };
    });
    const results = problem.samples.map(({ line }) => runBranches(bodies, line, problem.casing));
    const [dearest = 0, ...others] = bodies.map((body) => body.cost).sort((a, b) => b - a);
    const total = others.reduce((sum, each) => sum + COSTS.branch + COSTS.otherBranches * each, dearest + cost);
    return { branches: bodies.map(({ when, pieces }) => ({ when, pieces })), results, cost: total };
  });
  return byCost([...plain, ...branched]);
}

/** Those in which a group takes a lesser program, because that finds nothing in the other groups' lines. */
function fallbackRoutings(problem: Problem, groups: readonly Group[], joinsOf: JoinFinder): Routing[] {
  return groups.flatMap((group, at) => {
    const outsiders = problem.examples.filter((example) => !group.examples.includes(example));
    const join = joinsOf(group.examples).find(({ pieces }) =>
      outsiders.every(({ line }) => joinPieces(pieces, line, problem.casing) === undefined),
    );
    if (!join || join === group.join) return [];
    return findRoutings(problem, groups.with(at, { ...group, join })).filter(({ routes }) =>
      routes.some(({ when }) => when?.kind === 'fits'),
    );
  });
}

/** The example that keeps the others from having a program: the last without which they have one. */
export function exampleAtOdds(problem: Problem, joinsOf: JoinFinder): number {
  const { examples } = problem;
  const groups = groupExamples(problem, joinsOf).map((group) => group.examples);
  const smallest = groups.reduce((least, group) => (group.length <= least.length ? group : least));
  return examples.findLastIndex((example) => smallest.includes(example));
}
