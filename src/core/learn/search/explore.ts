// The order in which the graph's nodes are looked at, and which never are.

/** A path that costs this much more than the best one cannot catch up on what the other lines say. */
export const MARGIN = 4;
/** A node that costs this much more than one further on is put off, in case that one leads nowhere. */
const LAG = 1.5;
const MAX_NODES = 3000;

interface Spot {
  readonly offsets: readonly number[];
  readonly cost: number;
}

/** Expands the waiting nodes, and those that this adds, from the cheapest on. Returns those that it expanded. */
export function explore<Node extends Spot>(waiting: Set<Node>, end: Node, expand: (node: Node) => void): Node[] {
  const [expanded, putOff]: [Node[], Node[]] = [[], []];
  const lags = ({ offsets, cost }: Node) =>
    expanded.some((other) => other.cost + LAG < cost && other.offsets.every((each, at) => each >= (offsets[at] ?? 0)));

  while (expanded.length < MAX_NODES) {
    let node: Node | undefined;
    for (const each of waiting) if (!node || each.cost < node.cost) node = each;
    if (node && node.cost <= end.cost + MARGIN) {
      waiting.delete(node);
      if (lags(node)) {
        putOff.push(node);
        continue;
      }
    } else {
      node = end.cost === Infinity ? putOff.shift() : undefined;
      if (!node) break;
    }
    expanded.push(node);
    expand(node);
  }
  return expanded;
}
