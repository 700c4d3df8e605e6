import { TextwrightError } from '../core/error';
import type { Answer, Job, Want } from './job';
import type { Reply, StartThread, Thread } from './thread';

/** One worker, which takes one job at a time. Once it has died or been ended, it is of no more use. */
export class Connection {
  /** Settles when the worker can take a job, or never will. */
  readonly ready: Promise<void>;
  private thread: Thread | undefined;
  private endedBy: Error | undefined;
  private waiting: { resolve(answer: unknown): void; reject(error: Error): void } | undefined;
  private markReady!: () => void;

  constructor(start: StartThread) {
    this.ready = new Promise((resolve) => (this.markReady = resolve));
    start((reply) => this.receive(reply)).then(
      (thread) => {
        this.thread = thread;
        if (this.endedBy) thread.end();
      },
      (error: unknown) => this.receive({ kind: 'fault', message: String(error) }),
    );
  }

  get isAlive(): boolean {
    return this.endedBy === undefined;
  }

  ask<W extends Want>(job: Job<W>): Promise<Answer<W>> {
    if (this.endedBy) return Promise.reject(this.endedBy);
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
      this.thread?.post(job);
    });
  }

  /** Ends the worker at once. A job that it was on is rejected with `reason`. */
  end(reason: Error): void {
    this.endedBy ??= reason;
    this.thread?.end();
    this.waiting?.reject(reason);
    this.markReady();
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'ready') this.markReady();
    else if (reply.kind === 'answer') this.waiting?.resolve(reply.answer);
    else if (reply.kind === 'refusal') this.waiting?.reject(new TextwrightError(reply.message));
    else this.end(new TextwrightError(`The background worker stopped (${reply.message}). Nothing was changed.`));
    this.waiting = undefined;
  }
}
