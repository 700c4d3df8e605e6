import { checkOutputLength } from '../../core/limits';
import { countLineBreaks, withoutFinalBreak, toLf } from '../../core/text/lineEndings';
import { count } from '../../core/text/wording';
import { announce, fail, inform, type Outcome } from '../messages';
import type { Reports, Subject } from '../outputs/reports';
import { landEdits, type Landed } from './landing';
import { nameOf } from './listing';
import type { Tally } from './tally';
import type { FilesWork } from './work';
import type { FileEdit } from './workspaceEdit';

/** The results of all the files as one text, each under its file's name. */
export async function joinTexts(work: FilesWork): Promise<{ text: string; subjects: Subject[] }> {
  const sections: string[] = [];
  const subjects: Subject[] = [];
  let [fromLine, length] = [0, 0];
  for await (const { file, text } of work.asTexts()) {
    const section = `── ${nameOf(file)} ──\n${withoutFinalBreak(toLf(text))}\n`;
    checkOutputLength((length += section.length));
    sections.push(section);
    subjects.push({ fromLine, uri: file.uri });
    fromLine += countLineBreaks(section) + 1;
  }
  return { text: sections.join('\n'), subjects };
}

export async function replaceInFiles(title: string, edits: readonly FileEdit[], { notes }: Tally): Promise<Outcome> {
  if (edits.length === 0) return announce('unchanged', `${title}: Nothing to change`, notes);
  return told(title, await landEdits(edits), notes);
}

/** Resolves once the review is on its way, as the review of one text does. */
export function reviewFiles(title: string, edits: readonly FileEdit[], { notes }: Tally): Outcome {
  landEdits(edits, title).then((landed) => told(title, landed, []), fail);
  const files = count(edits.length, 'file');
  return announce('delivered', `${title}: review the change to ${files}, then Apply or Discard it`, notes);
}

/** Tells the user which files were skipped. A caller gets the whole list in the outcome. */
export function withSkipped(outcome: Outcome, { skips }: Tally, reports: Reports): Outcome {
  if (!skips) return outcome;
  inform(skips.summary, skips.isCut ? { 'Show All': () => reports.show('Skipped Files', skips.list, []) } : {});
  return { ...outcome, message: `${outcome.message}\n${skips.list}` };
}

function told(title: string, landed: Landed, notes: readonly string[]): Outcome {
  if (landed.changed === 0) return announce('cancelled', 'Discarded: nothing was changed');
  return announce('changed', `${title}: ${count(landed.changed, 'file')} changed`, [...notes, ...landed.notes]);
}
