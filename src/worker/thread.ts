import { TextwrightError } from '../core/error';
import { runJob, type Answer, type Job } from './job';

/** What a worker sends: first that it is ready, then one reply a job. */
export type Reply =
  | { readonly kind: 'ready' }
  | { readonly kind: 'answer'; readonly answer: Answer }
  | { readonly kind: 'refusal' | 'fault'; readonly message: string };

/** A worker as each host provides it. Its death arrives as a `fault`. */
export interface Thread {
  post(job: Job): void;
  end(): void;
}

export type StartThread = (onReply: (reply: Reply) => void) => Promise<Thread>;

/** The extension's own files, by their path from its root. */
export interface ExtensionFiles {
  pathOf(file: string): string;
  read(file: string): PromiseLike<Uint8Array>;
}

/** The worker's side of the conversation. */
export function replyTo(job: Job): Reply {
  try {
    return { kind: 'answer', answer: runJob(job) };
  } catch (error) {
    if (error instanceof TextwrightError) return { kind: 'refusal', message: error.message };
    return { kind: 'fault', message: String(error) };
  }
}
