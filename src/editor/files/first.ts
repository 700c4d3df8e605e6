import { TextwrightError } from '../../core/error';
import { count } from '../../core/text/wording';
import type { FileText } from './fileText';
import { listFiles, nameOf } from './listing';
import { paced } from './pacing';
import { FileReader } from './reading';

/** How many files there are, and the first that has any text, for a menu to take its samples from. */
export function peekAt(places: readonly string[]): Promise<{ readonly amount: number; readonly first: FileText }> {
  return paced('Run on Files', async (pace) => {
    const files = await listFiles(places, pace);
    const reader = await FileReader.create(false);
    let [blank, skipped]: [FileText?, string?] = [];
    for (const file of files) {
      await pace.breathe();
      const fetched = await reader.fetch(file);
      const first = 'reason' in fetched ? fetched : await reader.decode(fetched);
      if ('reason' in first) skipped ??= `${nameOf(first)} (${first.reason})`;
      else if (/\S/.test(first.text)) return { amount: files.length, first };
      else blank ??= first;
    }
    if (blank) return { amount: files.length, first: blank };
    const others = files.length > 1 ? ` and ${count(files.length - 1, 'other')}` : '';
    throw new TextwrightError(`There is no text to work on in ${skipped ?? ''}${others}.`);
  });
}
