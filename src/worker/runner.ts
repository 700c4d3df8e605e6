import { TextwrightError } from '../core/error';
import { withinBudget } from '../core/limits';
import { usesRegex, writeStep, type Step } from '../core/run/steps';
import { count } from '../core/text/wording';
import { Connection } from './connection';
import { runJob, type Answer, type Input, type Job, type Want } from './job';
import type { StartThread } from './thread';

/** Work within these bounds takes a few milliseconds, which is less than a worker takes to start. */
const SMALL = { steps: 10, options: 1000, input: 10_000, effort: 100_000 };
/** In characters of input. Thousands of carets are no small job, though they select nothing. */
const COST_OF_A_TARGET = 5;

export class Cancelled extends Error {}

export class TimedOut extends TextwrightError {
  constructor(seconds: number) {
    super(
      `The regex was stopped at the time limit of ${count(seconds, 'second')}, and nothing was changed. ` +
        'A repeat inside a repeat, as in (a+)*, can run for ever. The limit is the setting textwright.timeoutSeconds.',
    );
  }
}

export interface Limits {
  readonly signal: AbortSignal;
  /** How long steps with a user's regex may take. Others end by themselves. */
  readonly timeoutSeconds: number;
}

/** Does small, plain work on the spot. Returns `undefined` for work that needs a worker. */
export function runIfSmall<W extends Want>(steps: readonly Step[], input: Input, want: W): Answer<W> | undefined {
  if (steps.length > SMALL.steps || steps.some(usesRegex)) return undefined;
  const job = jobOf(steps, input, want);
  const size = input.targets.reduce(
    (sum, { start, end }) => sum + end - start + COST_OF_A_TARGET,
    input.clipboard?.length ?? 0,
  );
  if (job.steps.length > SMALL.options || size * steps.length > SMALL.input) return undefined;
  return withinBudget(SMALL.effort, () => runJob(job));
}

/** Runs jobs without blocking the extension host. It keeps one worker warm, and starts more while that one is busy. */
export class Runner {
  private idle: Connection | undefined;
  private readonly busy = new Set<Connection>();

  constructor(private readonly start: StartThread) {}

  async run<W extends Want>(steps: readonly Step[], input: Input, want: W, limits: Limits): Promise<Answer<W>> {
    const { signal, timeoutSeconds } = limits;
    const answer = runIfSmall(steps, input, want);
    if (answer) return answer;

    if (signal.aborted) throw new Cancelled();
    const connection = this.take();
    const cancel = () => connection.end(new Cancelled());
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      signal.addEventListener('abort', cancel);
      await connection.ready;
      if (steps.some(usesRegex))
        timer = setTimeout(() => connection.end(new TimedOut(timeoutSeconds)), timeoutSeconds * 1000);
      return await connection.ask(jobOf(steps, input, want));
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', cancel);
      this.giveBack(connection);
    }
  }

  dispose(): void {
    for (const connection of [this.idle, ...this.busy]) connection?.end(new Cancelled());
  }

  private take(): Connection {
    const connection = this.idle?.isAlive ? this.idle : new Connection(this.start);
    this.idle = undefined;
    this.busy.add(connection);
    return connection;
  }

  private giveBack(connection: Connection): void {
    this.busy.delete(connection);
    if (this.idle?.isAlive) connection.end(new Cancelled());
    else this.idle = connection;
  }
}

function jobOf<W extends Want>(steps: readonly Step[], input: Input, want: W): Job<W> {
  return { steps: JSON.stringify(steps.map(writeStep)), input, want };
}
