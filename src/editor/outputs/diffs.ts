import * as vscode from 'vscode';
import { splitLines } from '../../core/text/lines';
import type { ReadOnlyDocuments } from './readOnlyDocuments';

/** The manifest tells the diff editor not to ignore whitespace in this language, which has no colours. */
const SHOWING_WHITESPACE = 'textwright-diff';
/** Longer texts are not searched for changes that the diff editor would hide. They are taken to have some. */
const MAX_SEARCHED = 1_000_000;

export interface Diff {
  /** The name of both sides. */
  readonly name: string;
  readonly title: string;
  readonly texts: readonly [string, string];
  readonly languages: readonly [string, string];
}

export type Sides = readonly [vscode.Uri, vscode.Uri];

/** Opens VS Code's diff on two texts. */
export async function openDiff(documents: ReadOnlyDocuments, diff: Diff): Promise<Sides> {
  // With a file's own ending, such as .ipynb, they would open in the editor for that kind of file.
  const sides = [
    documents.add(`${diff.name} (left)`, diff.texts[0]),
    documents.add(`${diff.name} (right)`, diff.texts[1]),
  ] as const;
  await setLanguages(sides, diff);
  await vscode.commands.executeCommand('vscode.diff', ...sides, diff.title, { preview: false });
  return sides;
}

export async function updateDiff(documents: ReadOnlyDocuments, sides: Sides, diff: Diff): Promise<void> {
  documents.update(sides[0], diff.texts[0]);
  documents.update(sides[1], diff.texts[1]);
  await setLanguages(sides, diff);
}

/** The diff editor goes by the settings for its right side's language. */
async function setLanguages([left, right]: Sides, { texts, languages }: Diff): Promise<void> {
  const isIgnoring = vscode.workspace
    .getConfiguration('diffEditor', { languageId: languages[1] })
    .get('ignoreTrimWhitespace');
  const wouldHide = isIgnoring !== false && differAtLineEnds(...texts);
  await Promise.all([
    setLanguage(left, languages[0]),
    setLanguage(right, wouldHide ? SHOWING_WHITESPACE : languages[1]),
  ]);
}

async function setLanguage(uri: vscode.Uri, language: string): Promise<void> {
  await vscode.languages.setTextDocumentLanguage(await vscode.workspace.openTextDocument(uri), language);
}

/** Whether a changed line is in the other text too, but for the whitespace at its ends. */
function differAtLineEnds(before: string, after: string): boolean {
  if (before.length + after.length > MAX_SEARCHED) return true;
  const [old, current] = [splitLines(before), splitLines(after)];
  const isRespaced = (lines: readonly string[], others: readonly string[]) => {
    const [exact, trimmed] = [new Set(others), new Set(others.map((line) => line.trim()))];
    return lines.some(
      (line, at) =>
        (!exact.has(line) && trimmed.has(line.trim())) || (line !== others[at] && line.trim() === others[at]?.trim()),
    );
  };
  return isRespaced(old, current) || isRespaced(current, old);
}
