// Which examples belong in one branch.

import { joinPieces } from '../meaning/programs';
import { byCost, type Example, type Problem } from '../problem';
import { COSTS } from '../ranking/costs';
import { remembered } from '../remembered';
import type { Group } from './conditions';
import { findJoins, type Join } from './joins';

export const MAX_BRANCHES = 6;
/** An example that makes its group's program dearer by more than this may belong to a branch of its own. */
export const STRAIN = 2.5;

export type JoinFinder = (examples: readonly Example[]) => Join[];

export function joinFinder(problem: Problem): JoinFinder {
  const joinsOf = remembered((key: string) =>
    findJoins({ ...problem, examples: key.split(',').flatMap((index) => problem.examples[Number(index)] ?? []) }),
  );
  return (examples) => joinsOf(examples.map((example) => problem.examples.indexOf(example)).join());
}

/** Puts each example with those that it strains least, or else by itself. */
export function groupExamples({ examples, casing }: Problem, joinsOf: JoinFinder): Group[] {
  const groups: Group[] = [];
  for (const example of examples) {
    const gives = ({ pieces }: Join) => joinPieces(pieces, example.line, casing) === example.output;
    const fitting = groups.find(({ join }) => gives(join));
    const merged = (fitting ? [fitting] : groups).flatMap((group) => {
      const members = [...group.examples, example];
      const [join] = fitting ? [fitting.join] : joinsOf(members);
      return join
        ? { at: groups.indexOf(group), group: { examples: members, join }, cost: join.cost - group.join.cost }
        : [];
    });
    const [best] = byCost(merged);
    const [alone] = best && best.cost < STRAIN ? [] : joinsOf([example]);
    // Of the last two groups, the whole problem's own program is the merger, and it competes by its cost.
    const isWhole = best?.group.examples.length === examples.length;
    if (alone && (!best || isWhole || best.cost > COSTS.branch + COSTS.otherBranches * alone.cost)) {
      groups.push({ examples: [example], join: alone });
    } else if (best) groups[best.at] = best.group;
    if (groups.length > MAX_BRANCHES) break;
  }
  return groups;
}
