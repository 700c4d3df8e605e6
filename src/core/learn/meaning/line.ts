import type { Span } from '../../text/matching';
import type { Match, Part, Pattern, Place, Test } from '../language';
import { findMatches } from './patterns';

/** A line as programs see it. It looks for each pattern once. */
export class Line {
  private readonly found = new Map<Pattern, readonly Span[]>();

  constructor(
    readonly text: string,
    readonly indentation = '',
  ) {}

  matches(pattern: Pattern): readonly Span[] {
    let spans = this.found.get(pattern);
    if (!spans) this.found.set(pattern, (spans = findMatches(this.text, pattern)));
    return spans;
  }

  match({ pattern, index, from }: Match): Span | undefined {
    const spans = this.matches(pattern);
    if (!from) return spans.at(index > 0 ? index - 1 : index);
    const offset = this.place(from);
    if (offset === undefined) return undefined;
    const nearest =
      index > 0 ? spans.findIndex(({ start }) => start >= offset) : spans.findLastIndex(({ end }) => end <= offset);
    return nearest < 0 ? undefined : spans[nearest + index - Math.sign(index)];
  }

  place({ match, side, orEdge }: Place, edge?: number): number | undefined {
    return this.match(match)?.[side] ?? (orEdge && edge);
  }

  span(part: Part): Span | undefined {
    if (part.kind === 'match') return this.match(part.match);
    const start = part.start ? this.place(part.start, 0) : 0;
    if (start === undefined) return undefined;
    let end: number | undefined = this.text.length;
    if (part.kind === 'upTo') {
      end = this.matches(part.next).find((span) => span.start > start)?.start ?? (part.orEnd ? end : undefined);
    } else if (part.end) end = this.place(part.end, end);
    return end === undefined || end < start ? undefined : { start, end };
  }

  part(part: Part): string | undefined {
    const span = this.span(part);
    return span && this.text.slice(span.start, span.end);
  }

  meets(condition: Test): boolean {
    const spans = this.matches(condition.pattern);
    switch (condition.kind) {
      case 'has':
        return spans.length >= condition.least;
      case 'starts':
        return spans[0]?.start === 0;
      case 'ends':
        return spans.at(-1)?.end === this.text.length;
      case 'is':
        return spans[0]?.start === 0 && spans[0].end === this.text.length;
    }
  }
}
