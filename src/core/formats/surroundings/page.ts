import { checkEffort } from '../../limits';
import type { Span } from '../../text/matching';
import type { Token } from '../code';
import { hasLandmarks, landmarksOf, type Embedded, type Landmarks } from './landmarks';

/** How far back to go where no restart is near enough. */
const NEAR = 300;

/** A document, or the code embedded in one, with LF line ends. */
export class Page {
  private readonly landmarks: Landmarks;
  private readonly inner = new Map<Embedded, Page>();

  constructor(
    readonly text: string,
    readonly language: string | undefined,
  ) {
    if (hasLandmarks(language)) checkEffort(text.length);
    this.landmarks = landmarksOf(text, language);
  }

  /** The embedded code that holds all of a piece, and where that code starts. */
  embeddedAround(piece: Span): { page: Page; offset: number } | undefined {
    const { start, end } = this.trimmed(piece);
    const part = lastUpTo(this.landmarks.embedded, start);
    if (!part || end > part.end) return undefined;
    const page = this.inner.get(part) ?? new Page(this.text.slice(part.start, part.end), part.language);
    this.inner.set(part, page);
    return { page, offset: part.start };
  }

  /** Whether a piece lies between the marks of one string or comment. */
  inside(piece: Span): 'string' | 'comment' | undefined {
    const { start, end } = this.trimmed(piece);
    const token = lastUpTo(this.landmarks.tokens, start);
    if (!token || (token.kind !== 'string' && token.kind !== 'comment') || end > token.end) return undefined;
    const isBlock = token.role === 'block';
    const needsNoMark = isBlock || token.unclosed === true || token.kind === 'comment' || token.part !== undefined;
    return (start > token.start || isBlock) && (end < token.end || (needsNoMark && token.part !== 'last'))
      ? token.kind
      : undefined;
  }

  /** The text from a restart up to `offset`, abridged if that is longer than `limit`. */
  before(offset: number, limit: number): string {
    const { text, language } = this;
    const { restarts, tokens } = this.landmarks;
    // One restart more shows what the piece follows.
    const restart = restarts[countUpTo(restarts, offset, (at) => at) - 2] ?? 0;
    // Only at the very top do three dashes open front matter.
    const lead = restart > 0 && language === 'markdown' ? '\n' : '';
    if (offset - restart <= limit) return lead + text.slice(restart, offset);

    const token = lastUpTo(tokens, offset - NEAR);
    if (token && token.kind !== 'comment' && offset - token.start <= limit) return text.slice(token.start, offset);
    // A block's first lines say what it is: a table's header and rule, an opening tag or quote.
    const head = /^(?:.*\n){0,3}/.exec(text.slice(restart, restart + NEAR))?.[0] ?? '';
    const tail = text.slice(offset - NEAR, offset);
    return lead + head + tail.slice(tail.indexOf('\n') + 1);
  }

  /** The text from `offset` to a restart, or about `limit` of it. */
  after(offset: number, limit: number): string {
    const { restarts } = this.landmarks;
    const restart = restarts[countUpTo(restarts, offset, (at) => at) + 1] ?? this.text.length;
    return this.text.slice(offset, Math.min(restart, offset + limit));
  }

  private trimmed({ start, end }: Span): Span {
    const piece = this.text.slice(start, end);
    const content = piece.trimStart();
    if (content === '') return { start, end };
    return { start: end - content.length, end: start + piece.trimEnd().length };
  }
}

function lastUpTo<Item extends Token | Embedded>(items: readonly Item[], offset: number): Item | undefined {
  return items[countUpTo(items, offset, ({ start }) => start) - 1];
}

/** How many of the items, which are in order, stand at or before `offset`. */
export function countUpTo<Item>(items: readonly Item[], offset: number, offsetOf: (item: Item) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetOf(items[middle] as Item) <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
