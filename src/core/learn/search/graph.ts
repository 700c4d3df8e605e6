// The graph whose paths are all the ways to write the examples' outputs. A node is an offset in each output, and an
// edge is a piece that writes what lies between two nodes in every one of them.

import { boundaryFrom } from '../../text/graphemes';
import type { Form, Piece } from '../language';
import { applyForms } from '../meaning/forms';
import type { Problem } from '../problem';
import { COSTS, formsCost } from '../ranking/costs';
import { isSeam } from '../ranking/shapes';
import { constantsFor } from './constants';
import { explore } from './explore';
import { Parts, type Source } from './parts';
import { PROPOSERS } from './proposers';

/** Past so many proposals only constants are tried, so that a long and repetitive example still ends soon. */
const MAX_PROPOSALS = 30_000;

export type Edge = { readonly to: Node; readonly cost: number } & (
  | { readonly piece: Piece }
  /** Its cost lacks that of the part, which is worked out only for edges that may matter. */
  | { readonly source: Source; readonly forms: readonly Form[] }
);

export interface Node {
  readonly offsets: readonly number[];
  readonly edges: Edge[];
  /** That of the cheapest path to it. */
  cost: number;
}

export function leastCostOf(edge: Edge): number {
  return edge.cost + ('source' in edge ? edge.source.leastCost : 0);
}

/** The nodes from the start to the end, each before those that it leads to; none if no path gets there. */
export function buildGraph(problem: Problem): Node[] {
  const { examples, casing } = problem;
  const outputs = examples.map(({ output }) => output);
  const parts = new Parts(problem);
  const proposers = PROPOSERS.map((prepare) => prepare(problem, parts));
  const constants = constantsFor(problem);
  const nodes = new Map<string, Node>();
  const waiting = new Set<Node>();
  const nodeAt = (offsets: readonly number[]) => {
    let node = nodes.get(offsets.join());
    if (!node) {
      nodes.set(offsets.join(), (node = { offsets, edges: [], cost: Infinity }));
      waiting.add(node);
    }
    return node;
  };
  const end = nodeAt(outputs.map(({ length }) => length));
  nodeAt(outputs.map(() => 0)).cost = 0;
  let proposals = 0;

  const expand = (node: Node) => {
    const rests = outputs.map((output, at) => output.slice(node.offsets[at]));
    const isAtSeam = outputs.some((output, at) => isSeam(output, node.offsets[at] ?? 0));
    const link = (textOf: (example: number) => string | undefined, edgeTo: (to: Node, cost: number) => Edge) => {
      const offsets: number[] = [];
      let cost = isAtSeam ? COSTS.seam : 0;
      for (const [at, output] of outputs.entries()) {
        const [text, start = 0] = [textOf(at), node.offsets[at]];
        if (text === undefined || !output.startsWith(text, start)) return;
        if (boundaryFrom(output, start + text.length, start) > start + text.length) return;
        offsets.push(start + text.length);
        if (text === '') cost += COSTS.empty;
      }
      const edge = edgeTo(nodeAt(offsets), cost);
      if (edge.to === node) return;
      node.edges.push(edge);
      edge.to.cost = Math.min(edge.to.cost, node.cost + leastCostOf(edge));
    };

    for (const { text, cost } of constants(rests)) {
      link(
        () => text,
        (to, extra) => ({ to, cost: cost + extra, piece: { kind: 'constant', text } }),
      );
    }
    link(
      (at) => examples[at]?.line.indentation,
      (to) => ({ to, cost: 0, piece: { kind: 'indentation' } }),
    );
    for (const propose of proposals < MAX_PROPOSALS ? proposers : []) {
      for (const { source, forms, doubt = 0 } of propose({ rests, rest: rests[0] ?? '', isAtSeam })) {
        if (++proposals > MAX_PROPOSALS) break;
        link(
          (at) => applyForms(forms, source.texts[at], casing),
          (to, extra) => ({ to, cost: COSTS.piece + formsCost(forms) + doubt + extra, source, forms }),
        );
      }
    }
  };

  waiting.delete(end);
  const expanded = explore(waiting, end, expand);
  const written = ({ offsets }: Node) => offsets.reduce((sum, offset) => sum + offset, 0);
  return end.cost < Infinity ? [...expanded.sort((a, b) => written(a) - written(b)), end] : [];
}
