import type { Memento } from 'vscode';
import { catalogue } from '../../core/catalogue';
import { readSteps } from '../../core/readSteps';
import { isRecord, type Arguments } from '../../core/run/options';
import { isSecret, storedStep } from './secrets';

const MAX_RECENT = 5;
/** In characters of JSON. VS Code sends the whole store to every window at each write, so more lasts for this one only. */
const MAX_STORED = 100_000;

/**
 * What is remembered between windows. Users' stored values must open in every later release, so a change of shape
 * takes new keys and a migration from these.
 */
const KEYS = {
  /** The argument of `textwright.run` that repeats the last run. */
  lastRun: 'v1.lastRun',
  /** The keys of menu rows, newest first. */
  recent: 'v1.recent',
  /** Followed by a transform's id: the options last typed for it. */
  answers: 'v1.answers.',
};

/** No secret gets past it. */
export class History {
  /** The store echoes each write back some time later, which can briefly undo a newer one. So this window's are kept. */
  private readonly written = new Map<string, unknown>();

  constructor(private readonly store: Pick<Memento, 'get' | 'update'>) {}

  get lastRun(): Arguments | undefined {
    const stored = this.read(KEYS.lastRun);
    return isRecord(stored) ? stored : undefined;
  }

  get recent(): string[] {
    const stored = this.read(KEYS.recent);
    return Array.isArray(stored) ? stored.filter((key) => typeof key === 'string') : [];
  }

  answersFor(id: string): Arguments {
    const stored = this.read(KEYS.answers + id);
    return isRecord(stored) ? stored : {};
  }

  rememberRun(argument: Arguments): void {
    const { steps } = argument;
    this.write(KEYS.lastRun, steps ? { ...argument, steps: readSteps(steps).map(storedStep) } : argument);
  }

  rememberUse(key: string): void {
    this.write(KEYS.recent, [...new Set([key, ...this.recent])].slice(0, MAX_RECENT));
  }

  rememberAnswers(id: string, answers: Arguments): void {
    const transform = catalogue.find((candidate) => candidate.id === id);
    const all = Object.entries({ ...this.answersFor(id), ...answers });
    this.write(KEYS.answers + id, Object.fromEntries(all.filter(([name]) => !transform || !isSecret(transform, name))));
  }

  private read(key: string): unknown {
    return this.written.get(key) ?? this.store.get(key);
  }

  private write(key: string, value: unknown): void {
    this.written.set(key, value);
    void this.store.update(key, JSON.stringify(value).length <= MAX_STORED ? value : undefined);
  }
}
