import * as vscode from 'vscode';
import { languageAfter } from '../../core/run/pipeline';
import type { Step } from '../../core/run/steps';
import { isReport } from '../../worker/job';

export const PLAIN_TEXT = 'plaintext';

/** The language to show a result in. One that this editor lacks, as it may TOML, is plain text. */
export async function languageOfResult(steps: readonly Step[], source: vscode.TextDocument): Promise<string> {
  if (isReport(steps)) return PLAIN_TEXT;
  const own = languageAfter(steps);
  if (own === undefined) return source.languageId;
  return (await vscode.languages.getLanguages()).includes(own) ? own : PLAIN_TEXT;
}
