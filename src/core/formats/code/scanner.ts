import { checkNesting } from '../../limits';
import type { Enclosure } from './enclosure';
import type { Token, TokenKind } from './token';

const MAX_KEPT_STOPS = 200;
const keptStops = new WeakMap<Enclosure, Map<string, RegExp>>();

/** A text, how far it has been read, and the tokens so far. */
export class Scanner {
  at = 0;
  readonly tokens: Token[] = [];
  /** Offsets, in order, from which the rest would be read the same without what comes before. */
  readonly restarts: number[] = [0];
  /** How many interpolations are open. */
  depth = 0;

  /** `readCode` reads up to a match of `close` outside brackets, and tells whether it met one. */
  constructor(
    readonly text: string,
    private readonly readCode: (close: RegExp, multiline: boolean) => boolean,
  ) {}

  /** Makes a token of what lies between here and `end`. */
  take(kind: TokenKind, end: number): void {
    this.tokens.push({ kind, start: this.at, end });
    this.at = end;
  }

  /** Where a match of a sticky pattern that starts here ends. */
  endOf(pattern: RegExp): number | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  takeIf(kind: TokenKind, pattern: RegExp): boolean {
    const end = this.endOf(pattern);
    if (end !== undefined) this.take(kind, end);
    return end !== undefined;
  }

  skip(pattern: RegExp): void {
    this.at = this.endOf(pattern) ?? this.at;
  }

  interpolate(close: RegExp, multiline: boolean): boolean {
    checkNesting(++this.depth);
    const closed = this.readCode(close, multiline);
    this.depth--;
    return closed;
  }

  /** Reads an enclosure that starts here. */
  enclose(enclosure: Enclosure, opening: string): void {
    const { kind, interpolations = [], multiline = false } = enclosure;
    const stops = stopsOf(enclosure, opening);
    const first = this.tokens.length;
    let start = this.at;
    let parted = false;
    let open = 1;
    if (!enclosure.below) this.at += opening.length;
    while (open > 0) {
      stops.lastIndex = this.at;
      const stop = stops.exec(this.text);
      if (!stop || stop[LINE_END] !== undefined) {
        this.at = stop?.index ?? this.text.length;
        break;
      }
      this.at = stops.lastIndex;
      if (stop[CLOSE] !== undefined) open--;
      else if (stop[NEST] !== undefined) open++;
      else if (stop[ESCAPE] === undefined) {
        const close = interpolations.find((_, index) => stop[INTERPOLATION + index] !== undefined)?.close;
        const end = close ? this.at : stop.index;
        if (end > start) this.tokens.push({ kind, start, end, part: parted ? 'middle' : 'first' });
        parted ||= end > start;
        if (close) this.interpolate(close, multiline);
        else this.tokens.push({ kind: 'name', start: end, end: this.at });
        start = this.at;
      }
    }
    const last: Token = parted ? { kind, start, end: this.at, part: 'last' } : { kind, start, end: this.at };
    if (last.end > start) this.tokens.push(open > 0 ? { ...last, unclosed: true } : last);
    const body = enclosure.below && this.tokens[first];
    if (body) this.tokens[first] = { ...body, role: 'block' };
  }
}

const [ESCAPE, CLOSE, NEST, LINE_END, INTERPOLATION] = [1, 2, 3, 4, 5];

/** Finds the next thing that matters within an enclosure. Its groups are numbered as above. */
function stopsOf(enclosure: Enclosure, opening: string): RegExp {
  let byOpening = keptStops.get(enclosure);
  const kept = byOpening?.get(opening);
  if (kept) return kept;

  const { escape, close, nests, multiline, interpolations = [] } = enclosure;
  const patterns = [escape, close, nests, multiline ? undefined : /\r?\n/, ...interpolations.map(({ open }) => open)];
  const sources = patterns.map((pattern) => (typeof pattern === 'function' ? pattern(opening) : pattern?.source));
  const stops = new RegExp(sources.map((source) => `(${source ?? '[]'})`).join('|'), 'gm');
  if (!byOpening || byOpening.size > MAX_KEPT_STOPS) keptStops.set(enclosure, (byOpening = new Map<string, RegExp>()));
  byOpening.set(opening, stops);
  return stops;
}
