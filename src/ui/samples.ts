import { TextwrightError } from '../core/error';
import { wantedOptions, type Step } from '../core/run/steps';
import { asPlainText } from '../editor/messages';
import { isReport } from '../worker/job';
import { runIfSmall } from '../worker/runner';
import { textOf, type Excerpts } from './excerpts';
import { oneLine } from './oneLine';

/** A change that comes later than this in a sample would be out of sight in its row. */
const IN_SIGHT = 50;

/** What a row would do. An excerpt that stays the same or fails proves nothing about the rest, and is `unknown`. */
export type Sample =
  | { readonly kind: 'result'; readonly text: string; readonly original: string }
  | { readonly kind: 'problem'; readonly text: string }
  | { readonly kind: 'unchanged' | 'unknown' | 'needsWorker' };

/** Runs menu rows on excerpts of the user's text. */
export class Samples {
  constructor(private readonly excerpts: Excerpts) {}

  /** The sample if the work is small and plain; otherwise `needsWorker`, and `later` gives it. */
  now(steps: readonly Step[]): Sample {
    try {
      if (!this.canRun(steps)) return { kind: 'unknown' };
      const answer = runIfSmall(steps.map(this.excerpts.withDefaults), this.excerpts.of(steps).input, { kind: 'text' });
      return answer ? this.sampleOf(steps, answer.text) : { kind: 'needsWorker' };
    } catch (error) {
      return this.problemOf(steps, error);
    }
  }

  async later(steps: readonly Step[], signal?: AbortSignal): Promise<Sample> {
    try {
      return this.canRun(steps) ? this.sampleOf(steps, await this.excerpts.run(steps, signal)) : { kind: 'unknown' };
    } catch (error) {
      return this.problemOf(steps, error);
    }
  }

  /** Runs a pipeline's steps once, so that every later sample goes on from their result. */
  async continueFrom(steps: readonly Step[]): Promise<Sample> {
    const sample = await this.later(steps);
    const unchanged = sample.kind === 'problem' ? undefined : textOf(this.excerpts.of(steps).input);
    this.excerpts.continueFrom(steps, sample.kind === 'result' ? sample.text : unchanged);
    return sample;
  }

  private canRun(steps: readonly Step[]): boolean {
    const { input, isWhole } = this.excerpts.of(steps);
    const asks = steps.some((step) => wantedOptions(this.excerpts.withDefaults(step)).length > 0);
    return input.targets.length > 0 && !asks && (isWhole || !isReport(steps));
  }

  private sampleOf(steps: readonly Step[], text: string): Sample {
    const { input, isWhole } = this.excerpts.of(steps);
    const original = textOf(input);
    if (text !== original) return { kind: 'result', text, original };
    return { kind: isWhole ? 'unchanged' : 'unknown' };
  }

  private problemOf(steps: readonly Step[], error: unknown): Sample {
    const tells = error instanceof TextwrightError && this.excerpts.of(steps).isWhole;
    return tells ? { kind: 'problem', text: error.reason } : { kind: 'unknown' };
  }
}

/** A row's second line: its result on the user's text or, failing that, what it does. */
export function detailOf(sample: Sample, summary: string): string {
  switch (sample.kind) {
    case 'result':
      return `$(arrow-right) ${asPlainText(fromFirstChange(sample.text, sample.original)) || '(empty)'}`;
    case 'problem':
      return `$(circle-slash) ${asPlainText(sample.text)}`;
    case 'unchanged':
      return `No change · ${summary}`;
    default:
      return summary;
  }
}

function fromFirstChange(text: string, original: string): string {
  let same = 0;
  while (same < text.length - 1 && text[same] === original[same]) same++;
  const lineStart = same < IN_SIGHT ? 0 : text.lastIndexOf('\n', same - 1) + 1;
  return lineStart === 0 ? oneLine(text) : `… ${oneLine(text.slice(lineStart))}`;
}
