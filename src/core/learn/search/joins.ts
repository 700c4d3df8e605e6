import type { Piece } from '../language';
import { applyForms } from '../meaning/forms';
import { runPiece } from '../meaning/programs';
import { cheapestDistinct, type Problem } from '../problem';
import { COSTS } from '../ranking/costs';
import { formsEvidence, type ForEachLine } from '../ranking/evidence';
import { wordsCostFor } from '../ranking/words';
import { MARGIN } from './explore';
import { buildGraph, leastCostOf, type Edge, type Node } from './graph';

const PATHS_KEPT = 8;
const EDGES_KEPT = 24;

/** Pieces to be joined, and what they make of each sample. */
export interface Join {
  readonly pieces: readonly Piece[];
  readonly results: ForEachLine<string>;
  readonly cost: number;
}

/** The best few ways to give every example without a branch. No two agree on all the samples. */
export function findJoins(problem: Problem): Join[] {
  const nodes = buildGraph(problem);
  const remaining = new Map<Node | undefined, number>([[nodes.at(-1), 0]]);
  const through = (edge: Edge) => leastCostOf(edge) + (remaining.get(edge.to) ?? Infinity);
  for (const node of nodes.toReversed().slice(1)) {
    remaining.set(
      node,
      node.edges.reduce((least, edge) => Math.min(least, through(edge)), Infinity),
    );
  }
  const limit = (nodes.at(-1)?.cost ?? 0) + MARGIN;

  // From the end backwards, so that each node knows its best ways on.
  const onward = new Map<Node | undefined, Join[]>([
    [nodes.at(-1), [{ pieces: [], results: problem.samples.map(() => ''), cost: 0 }]],
  ]);
  for (const node of nodes.toReversed().slice(1)) {
    const edges = node.edges.filter((edge) => node.cost + through(edge) <= limit);
    const pairs = edges
      .sort((a, b) => through(a) - through(b))
      .filter((edge, rank) => rank < EDGES_KEPT || 'piece' in edge)
      .flatMap((edge) =>
        weigh(problem, edge).flatMap((first) =>
          (onward.get(edge.to) ?? []).map((rest) => ({ first, rest, cost: first.cost + rest.cost })),
        ),
      );
    pairs.sort((a, b) => a.cost - b.cost);
    const joins = pairs.slice(0, 8 * PATHS_KEPT).map(({ first, rest }) => joined(first, rest));
    onward.set(node, cheapestDistinct(joins, PATHS_KEPT, resultsKey));
  }
  const wordsCost = wordsCostFor(problem);
  const whole = (onward.get(nodes[0]) ?? [])
    .filter(() => nodes.length > 0)
    .map((join) => {
      const isConstant = join.pieces.every(({ kind }) => kind === 'constant');
      const evidence = join.pieces.some(isComputed) ? 0 : wordsCost(join.results);
      return { ...join, cost: join.cost + (isConstant ? COSTS.allConstant : 0) + evidence };
    });
  return cheapestDistinct(whole, PATHS_KEPT, resultsKey);
}

/** Its words are not the line's. */
function isComputed(piece: Piece): boolean {
  return piece.kind === 'part' && piece.forms.some(({ kind }) => kind === 'number' || kind === 'date');
}

export function resultsKey({ results }: Pick<Join, 'results'>): string {
  return results.map((result) => result ?? '\0').join('\n');
}

/** The pieces that an edge stands for, with what the other lines say of each. */
function weigh(problem: Problem, edge: Edge): Join[] {
  const { examples, samples, casing } = problem;
  if ('piece' in edge) {
    const results = samples.map(({ line }) => runPiece(edge.piece, line, casing));
    return [{ pieces: [edge.piece], results, cost: edge.cost }];
  }
  const { source, forms } = edge;
  return source.ways().map(({ part, values, cost }) => {
    const results = values.map((value) => applyForms(forms, value, casing));
    const evidence = formsEvidence(problem, forms, values, results);
    return {
      pieces: [{ kind: 'part', part, forms }],
      results: results.slice(examples.length),
      cost: edge.cost + cost + evidence,
    };
  });
}

function joined(first: Join, rest: Join): Join {
  const [[piece], [next]] = [first.pieces, rest.pieces];
  const pieces: Piece[] =
    piece?.kind === 'constant' && next?.kind === 'constant'
      ? [{ kind: 'constant', text: piece.text + next.text }, ...rest.pieces.slice(1)]
      : [...first.pieces, ...rest.pieces];
  const results = first.results.map((start, at) => {
    const end = rest.results[at];
    return start === undefined || end === undefined ? undefined : start + end;
  });
  return { pieces, results, cost: first.cost + rest.cost };
}
