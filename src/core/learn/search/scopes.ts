import type { Span } from '../../text/matching';
import type { Pattern } from '../language';
import { groupBy } from '../problem';
import { patternCost } from '../ranking/patterns';
import { isLandmark, type Sighting } from './places';

const MAX_SCOPES = 120;
export const GAPS: readonly Pattern['kind'][] = ['spaces', 'punctuation', 'separators'];

/** A stretch of the first example's line that is a thing of its own, and so may be rewritten. */
export interface Scope extends Span {
  readonly text: string;
  readonly patterns: readonly Pattern[];
}

/** The line, its tokens and fields, and what is left on each side of its first and last delimiters. */
export function scopesOf(line: string, sightings: readonly Sighting[]): Scope[] {
  const { length } = line;
  const things = sightings.filter(({ pattern }) => !isLandmark(pattern) && !GAPS.includes(pattern.kind));
  const rests = things
    .filter(({ pattern }) => pattern.kind === 'field' || pattern.kind === 'word')
    .flatMap(({ indexes, start, end }) => [
      ...(indexes.includes(2) ? [{ start, end: length }] : []),
      ...(indexes.includes(-2) ? [{ start: 0, end }] : []),
    ]);
  things.sort((a, b) => patternCost(a.pattern) - patternCost(b.pattern));
  const bySpan = groupBy(sightings, keyOf);
  return [...groupBy([{ start: 0, end: length }, ...things, ...rests], keyOf)]
    .flatMap(([key, [span]]) => {
      if (!span || span.start === span.end) return [];
      const patterns = (bySpan.get(key) ?? []).map(({ pattern }) => pattern);
      return { start: span.start, end: span.end, text: line.slice(span.start, span.end), patterns };
    })
    .slice(0, MAX_SCOPES);
}

export function keyOf({ start, end }: Span): string {
  return `${start},${end}`;
}
