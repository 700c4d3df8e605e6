import type { Casing } from '../text/casing';
import type { Pattern, Step } from './language';
import type { Line } from './meaning/line';

export interface Example {
  readonly line: Line;
  readonly output: string;
}

/** A line with no output given. It stands for more of the text the greater its weight is. */
export interface Sample {
  readonly line: Line;
  readonly weight: number;
}

/** What a program is learned from. */
export interface Problem {
  readonly examples: readonly Example[];
  readonly samples: readonly Sample[];
  /** The lines that the samples were drawn from. */
  readonly surveyed: readonly string[];
  /** The patterns that the examples' lines have. */
  readonly patterns: readonly Pattern[];
  readonly steps: readonly Step[];
  readonly casing: Casing;
  /** How unlike two texts are in shape, from 0 to 1. */
  readonly unlikeness: (a: string, b: string) => number;
}

export interface Priced {
  readonly cost: number;
}

/** From the cheapest on. Equals keep their order, so that learning is deterministic. */
export function byCost<Item extends Priced>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => a.cost - b.cost);
}

/** The cheapest few, of which no two have the same key. */
export function cheapestDistinct<Item extends Priced>(
  items: readonly Item[],
  most: number,
  keyOf: (item: Item) => string,
): Item[] {
  const kept = new Map<string, Item>();
  for (const item of byCost(items)) {
    if (kept.size === most) break;
    const key = keyOf(item);
    if (!kept.has(key)) kept.set(key, item);
  }
  return [...kept.values()];
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
