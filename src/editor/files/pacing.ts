import { Cancelled } from '../../worker/runner';
import { withProgress } from '../progress';

/** How long a long run may keep the extension host from its other work. */
const TURN_MILLISECONDS = 10;
/** How many requests are under way at once. It hides the latency of a remote file system. */
const AT_ONCE = 32;

/** Does long work with progress and Cancel. */
export function paced<Result>(title: string, work: (pace: Pace) => Promise<Result>): Promise<Result> {
  return withProgress(title, (signal, report) => work(new Pace(signal, report)));
}

/** Keeps a run over many files from holding the extension host, and stops it when it is cancelled. */
export class Pace {
  private turnEnds = 0;

  constructor(
    readonly signal = new AbortController().signal,
    readonly report: (message: string) => void = () => undefined,
  ) {}

  async breathe(): Promise<void> {
    if (performance.now() > this.turnEnds) {
      await new Promise((resolve) => setTimeout(resolve));
      this.turnEnds = performance.now() + TURN_MILLISECONDS;
    }
    if (this.signal.aborted) throw new Cancelled();
  }

  /** What `fetch` gives for each item, in their order. Later items are fetched while earlier ones are dealt with. */
  async *fetched<Item, Result>(
    items: readonly Item[],
    fetch: (item: Item) => PromiseLike<Result>,
  ): AsyncGenerator<Result> {
    const start = (item: Item) => {
      const result = Promise.resolve(fetch(item));
      // Its failure is heard in its turn, or not at all if the run has ended by then.
      result.catch(() => undefined);
      return result;
    };
    const underWay = items.slice(0, AT_ONCE).map(start);
    for (let index = AT_ONCE, next; (next = underWay.shift()); index++) {
      await this.breathe();
      underWay.push(...items.slice(index, index + 1).map(start));
      yield await next;
    }
  }

  async all<Item, Result>(items: readonly Item[], fetch: (item: Item) => PromiseLike<Result>): Promise<Result[]> {
    const results = [];
    for await (const result of this.fetched(items, fetch)) results.push(result);
    return results;
  }
}
