import type { Span } from './matching';

/** Gives the span that an offset is in, for spans and offsets that both come in order. */
export function spanFinder<Found extends Span>(spans: readonly Found[]): (offset: number) => Found | undefined {
  let next = 0;
  return (offset) => {
    while ((spans[next]?.end ?? Infinity) <= offset) next++;
    return (spans[next]?.start ?? Infinity) <= offset ? spans[next] : undefined;
  };
}
