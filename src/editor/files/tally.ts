import { count } from '../../core/text/wording';
import type { Skipped } from './fileText';
import { nameOf } from './listing';

const MAX_NOTES = 3;
/** How many skipped files a notification names. */
const MAX_NAMED = 3;

/** What there is to tell of a run over many files, beside its result. */
export class Tally {
  private readonly skipped: Skipped[] = [];
  private readonly ofResults = new Set<string>();
  private ofAll: readonly string[] | undefined;
  private hasResults = false;

  skip(file: Skipped): void {
    this.skipped.push(file);
  }

  add(notes: readonly string[], hasResult: boolean): void {
    this.ofAll = this.ofAll?.filter((note) => notes.includes(note)) ?? notes;
    this.hasResults ||= hasResult;
    if (hasResult) for (const note of notes) this.ofResults.add(note);
  }

  /** That nothing matched is worth saying of all the files, and not of each one that was left alone. */
  get notes(): string[] {
    return [...(this.hasResults ? this.ofResults : (this.ofAll ?? []))].slice(0, MAX_NOTES);
  }

  /** The skipped files in a sentence, and all of them with one on a line. */
  get skips(): { readonly summary: string; readonly list: string; readonly isCut: boolean } | undefined {
    const lines = this.skipped.map((file) => `${nameOf(file)} (${file.reason})`);
    if (lines.length === 0) return undefined;
    const [opening, isCut] = [`Skipped ${count(lines.length, 'file')}:`, lines.length > MAX_NAMED];
    const summary = `${opening} ${lines.slice(0, MAX_NAMED).join(', ')}${isCut ? ', …' : '.'}`;
    return { summary, list: [opening, ...lines].join('\n'), isCut };
  }
}
