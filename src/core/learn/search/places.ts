// Every way to point at a spot of the first example's line that also points somewhere in the other examples.

import type { Span } from '../../text/matching';
import type { Match, Pattern, Place, Side } from '../language';
import type { Line } from '../meaning/line';
import { byCost, cheapestDistinct, groupBy, type Problem } from '../problem';
import { COSTS, matchCost } from '../ranking/costs';
import { missingCost, neighboursCost, type ForEachLine } from '../ranking/evidence';
import { patternCost } from '../ranking/patterns';
import { remembered } from '../remembered';

/** Nobody counts further than this, except along the fields of a row. */
const MAX_INDEX = 12;
const LANDMARKS_TRIED = 3;
const WAYS_KEPT = 4;

export interface FoundMatch {
  readonly match: Match;
  readonly spans: ForEachLine<Span>;
  readonly cost: number;
}

export interface FoundPlace {
  /** `undefined` is the line's edge. */
  readonly place: Place | undefined;
  readonly offsets: ForEachLine<number>;
  /** With what its neighbours in the other lines say. */
  readonly cost: number;
  /** What its absence from other lines costs. A part pays that once for both its ends. */
  readonly missing: number;
}

/** A match in the first example, with its index from each end. */
export interface Sighting extends Span {
  readonly pattern: Pattern;
  readonly indexes: readonly number[];
  /** Where the pattern's previous match starts and its next one ends. */
  readonly room: Span;
}

export class Places {
  readonly lines: readonly Line[];
  readonly sightings: readonly Sighting[];
  private readonly bySide: Record<Side, Map<number, Sighting[]>>;

  constructor(private readonly problem: Problem) {
    this.lines = [...problem.examples, ...problem.samples].map(({ line }) => line);
    this.sightings = problem.patterns.flatMap((pattern) => (pattern.kind === 'character' ? [] : this.sight(pattern)));
    this.bySide = {
      start: groupBy(this.sightings, ({ start }) => start),
      end: groupBy(this.sightings, ({ end }) => end),
    };
  }

  /** The ways to name a match: by counting, and as the nearest to a landmark. */
  readonly matchesOf = remembered((sighting: Sighting): FoundMatch[] => {
    const { pattern, start, end, room } = sighting;
    const counted = this.counted(sighting);
    if (isLandmark(pattern) || pattern.kind === 'field') return counted;
    const near = (index: number, side: Side, isNear: (offset: number) => boolean) =>
      this.landmarks(side)
        .filter(({ offsets }) => isNear(offsets[0] ?? 0))
        .slice(0, LANDMARKS_TRIED)
        .flatMap(({ place, cost }) => (place ? this.find({ pattern, index, from: place }, cost) : []));
    return [
      ...counted,
      ...near(1, 'end', (offset) => offset > room.start && offset <= start),
      ...near(-1, 'start', (offset) => offset >= end && offset < room.end),
    ];
  });

  /** The ways for a part to start or end at an offset, grouped by where they land in the examples. */
  readonly at = { start: this.placesOn('start'), end: this.placesOn('end') };

  private placesOn(edge: Side): (offset: number) => FoundPlace[][] {
    return remembered((offset: number) => {
      const places = (['start', 'end'] as const).flatMap((side) =>
        (this.bySide[side].get(offset) ?? []).flatMap((sighting) =>
          this.matchesOf(sighting).map((found) => placeOf(found, side)),
        ),
      );
      const edges = this.lines.map(({ text }) => (edge === 'start' ? 0 : text.length));
      places.push(...this.lenient(offset, edge, edges));
      if (offset === edges[0]) places.push({ place: undefined, offsets: edges, cost: 0, missing: 0 });
      const weighed = cheapestDistinct(places, Infinity, ({ offsets }) => offsets.join()).map((found) => ({
        ...found,
        cost: found.cost + neighboursCost(this.problem, found.offsets, edge),
        missing: missingCost(this.problem, found.offsets),
      }));
      weighed.sort((a, b) => a.cost + a.missing - b.cost - b.missing);
      const groups = groupBy(weighed, ({ offsets }) => offsets.slice(0, this.problem.examples.length).join());
      return [...groups.values()].map((group) => group.slice(0, WAYS_KEPT));
    });
  }

  /** Beside the first or last of a mark, or at the edge of a line that lacks it. */
  private lenient(offset: number, edge: Side, edges: readonly number[]): FoundPlace[] {
    const side = edge === 'start' ? 'end' : 'start';
    return this.problem.patterns.filter(isLandmark).flatMap((pattern) =>
      [1, -1].flatMap((index) => {
        const place: Place = { match: { pattern, index }, side, orEdge: true };
        if (this.lines[0]?.place(place, edges[0]) !== offset) return [];
        const spans = this.lines.map((line) => line.match(place.match));
        if (!spans.includes(undefined) || !spans.slice(0, this.problem.examples.length).some(Boolean)) return [];
        const offsets = spans.map((span, at) => span?.[side] ?? edges[at]);
        return { place, offsets, cost: matchCost(place.match) + COSTS.orEdge, missing: 0 };
      }),
    );
  }

  private readonly counted = remembered(({ pattern, indexes }: Sighting) =>
    indexes.flatMap((index) => this.find({ pattern, index }, 0)),
  );

  /** The places beside marks and words, from the most trustworthy on. */
  private readonly landmarks = remembered((side: Side) => {
    const places = this.sightings
      .filter(({ pattern }) => isLandmark(pattern) && patternCost(pattern) < 1.5)
      .flatMap((sighting) => this.counted(sighting).map((found) => placeOf(found, side)));
    const ranked = cheapestDistinct(places, Infinity, ({ offsets }) => offsets.join()).map((found) => ({
      found,
      cost: found.cost + missingCost(this.problem, found.offsets),
    }));
    return byCost(ranked).map(({ found }) => found);
  });

  private sight(pattern: Pattern): Sighting[] {
    const spans = this.lines[0]?.matches(pattern) ?? [];
    const most = pattern.kind === 'field' ? Infinity : MAX_INDEX;
    return spans.map(({ start, end }, at) => ({
      pattern,
      start,
      end,
      indexes: [at + 1, at - spans.length].filter((index) => Math.abs(index) <= most),
      room: { start: spans[at - 1]?.start ?? -1, end: spans[at + 1]?.end ?? Infinity },
    }));
  }

  private find(match: Match, costOfLandmark: number): FoundMatch[] {
    if (this.problem.examples.some(({ line }) => !line.match(match))) return [];
    return [{ match, spans: this.lines.map((line) => line.match(match)), cost: matchCost(match) + costOfLandmark }];
  }
}

export function isLandmark({ kind }: Pattern): boolean {
  return kind === 'text' || kind === 'wholeWord';
}

function placeOf({ match, spans, cost }: FoundMatch, side: Side): FoundPlace {
  return { place: { match, side }, offsets: spans.map((span) => span?.[side]), cost, missing: 0 };
}
