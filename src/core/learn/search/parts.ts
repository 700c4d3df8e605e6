// The parts that could be a given stretch of the first example's line.

import type { Span } from '../../text/matching';
import type { Part, Pattern } from '../language';
import { cheapestDistinct, groupBy, type Problem } from '../problem';
import { COSTS } from '../ranking/costs';
import { missingCost, neighboursCost, valuesCost, type ForEachLine } from '../ranking/evidence';
import { patternCost } from '../ranking/patterns';
import { remembered } from '../remembered';
import { isLandmark, Places, type FoundPlace, type Sighting } from './places';
import { GAPS, keyOf, scopesOf, type Scope } from './scopes';

const WAYS_KEPT = 4;

export interface FoundPart {
  readonly part: Part;
  readonly values: ForEachLine<string>;
  /** With what its neighbours in the other lines say. */
  readonly cost: number;
}

/** Parts that are the same in every example. They are worked out only when something is made of those texts. */
export interface Source {
  readonly texts: readonly string[];
  /** None of its ways costs less. */
  readonly leastCost: number;
  readonly ways: () => readonly FoundPart[];
}

/** A part's texts in the examples, a line each; its least cost; and how to work it out. */
type Sketch = [texts: string, cost: number, make: () => FoundPart[]];

export class Parts {
  readonly scopes: readonly Scope[];
  private readonly places: Places;
  private readonly sightings: Map<string, Sighting[]>;
  private readonly stops: Map<number, Sighting[]>;
  private readonly edges: Set<number>;
  private readonly text: string;

  constructor(private readonly problem: Problem) {
    this.places = new Places(problem);
    const { sightings, lines } = this.places;
    this.text = lines[0]?.text ?? '';
    this.sightings = groupBy(sightings, keyOf);
    this.edges = new Set([0, this.text.length, ...sightings.flatMap(({ start, end }) => [start, end])]);
    const stops = sightings.filter(({ pattern }) => isLandmark(pattern) || STOPS.includes(pattern.kind));
    this.stops = groupBy(stops, ({ start }) => start);
    this.scopes = scopesOf(this.text, sightings);
  }

  /** Whether a part can start or end at this offset. */
  isEdge(offset: number): boolean {
    return this.edges.has(offset);
  }

  /** From the cheapest on. */
  sources({ start, end }: Span): readonly Source[] {
    return this.sourcesFrom(start)(end);
  }

  private readonly sourcesFrom = remembered((start: number) =>
    remembered((end: number): Source[] => {
      const sketches = [...this.matches({ start, end }), ...this.stretches({ start, end })];
      const sources = [...groupBy(sketches, ([key]) => key)].map(([key, group]) => {
        let ways: FoundPart[] | undefined;
        return {
          texts: key.split('\n'),
          leastCost: Math.min(...group.map(([, cost]) => cost)),
          ways: () => (ways ??= this.best(group.flatMap(([, , make]) => make()))),
        };
      });
      return sources.sort((a, b) => a.leastCost - b.leastCost);
    }),
  );

  private *matches(span: Span): Iterable<Sketch> {
    for (const sighting of this.sightings.get(keyOf(span)) ?? []) {
      // A word that is looked for by its own spelling is a constant.
      if (isLandmark(sighting.pattern)) continue;
      for (const { match, spans, cost } of this.places.matchesOf(sighting)) {
        const trust = KNOWS_ITS_ENDS.includes(match.pattern.kind) ? 0.2 : 1;
        const edgesCost = () => trust * (this.edgeCost(spans, 'start') + this.edgeCost(spans, 'end'));
        const make = () => this.found({ kind: 'match', match }, cost + edgesCost(), spans);
        yield [this.keyFor((index) => spans[index]), cost + missingCost(this.problem, spans), () => [make()]];
      }
    }
  }

  private *stretches({ start, end }: Span): Iterable<Sketch> {
    for (const starts of this.places.at.start(start)) {
      const from = (index: number) => starts[0]?.offsets[index] ?? 0;
      for (const ends of this.places.at.end(end)) {
        const to = (index: number) => ends[0]?.offsets[index] ?? 0;
        if (this.problem.examples.some((_, index) => to(index) < from(index))) continue;
        const make = () => starts.flatMap((first) => ends.map((last) => this.between(first, last)));
        yield [
          this.keyFor((index) => ({ start: from(index), end: to(index) })),
          leastCost(starts) + leastCost(ends),
          make,
        ];
      }
      for (const { pattern: next, room } of this.stops.get(end) ?? []) {
        if (room.start <= start) yield* this.upTo(starts, next);
      }
      if (end < this.text.length) continue;
      for (const next of this.absentStops(start)) yield* this.upTo(starts, next);
    }
  }

  /** The marks that only other examples have from here on. */
  private readonly absentStops = remembered((start: number) =>
    this.problem.patterns.filter(
      (pattern) =>
        pattern.kind === 'text' &&
        !this.text.includes(pattern.text, start + 1) &&
        this.problem.examples.slice(1).some(({ line }) => line.matches(pattern).length > 0),
    ),
  );

  private between(first: FoundPlace, last: FoundPlace): FoundPart {
    const part: Part = { kind: 'between', start: first.place, end: last.place };
    const cost = first.cost + last.cost + (first.place || last.place ? COSTS.between : 0);
    const values = this.places.lines.map(({ text }, index) => {
      const [start, end] = [first.offsets[index], last.offsets[index]];
      return start === undefined || end === undefined || end < start ? undefined : text.slice(start, end);
    });
    return { part, values, cost };
  }

  private *upTo(starts: readonly FoundPlace[], next: Pattern): Iterable<Sketch> {
    for (const orEnd of [false, true]) {
      const partFrom = (start: FoundPlace | undefined): Part => ({ kind: 'upTo', start: start?.place, next, orEnd });
      const known = this.problem.examples.map(({ line }) => line.span(partFrom(starts[0])));
      if (known.includes(undefined)) continue;
      const make = (start: FoundPlace) => {
        const part = partFrom(start);
        const spans = this.places.lines.map((line) => line.span(part));
        return this.found(
          part,
          start.cost + patternCost(next) + (orEnd ? COSTS.orEnd : COSTS.upTo) + this.edgeCost(spans, 'end'),
          spans,
        );
      };
      yield [this.keyFor((index) => known[index]), leastCost(starts) + patternCost(next), () => starts.map(make)];
    }
  }

  private found(part: Part, cost: number, spans: ForEachLine<Span>): FoundPart {
    const values = spans.map((span, index) => span && this.places.lines[index]?.text.slice(span.start, span.end));
    return { part, values, cost };
  }

  private edgeCost(spans: ForEachLine<Span>, side: keyof Span): number {
    const offsets = spans.map((span) => span?.[side]);
    return neighboursCost(this.problem, offsets, side);
  }

  private keyFor(spanIn: (example: number) => Span | undefined): string {
    const texts = this.problem.examples.map(({ line }, at) => line.text.slice(spanIn(at)?.start, spanIn(at)?.end));
    return texts.join('\n');
  }

  private best(parts: readonly FoundPart[]): FoundPart[] {
    const weighed = cheapestDistinct(parts, 4 * WAYS_KEPT, ({ values }) => values.join('\n')).map((found) => ({
      found,
      cost: found.cost + valuesCost(this.problem, found.values),
    }));
    weighed.sort((a, b) => a.cost - b.cost);
    return weighed.slice(0, WAYS_KEPT).map(({ found }) => found);
  }
}

/** What stands beside these says little, since they are told by their own shape. */
const KNOWS_ITS_ENDS: readonly Pattern['kind'][] = [
  'personalName',
  'phonePart',
  'date',
  'time',
  'url',
  'email',
  'ip',
  'host',
  'site',
];
const STOPS: readonly Pattern['kind'][] = [...GAPS, 'digits', 'capital'];

function leastCost([best]: readonly FoundPlace[]): number {
  return best ? best.cost + best.missing / 2 : Infinity;
}
