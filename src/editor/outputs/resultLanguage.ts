import * as vscode from 'vscode';
import { languageAfter } from '../../core/run/pipeline';
import type { Step } from '../../core/run/steps';
import { isReport } from '../../worker/job';
import type { Resource } from '../settings/settings';

export const PLAIN_TEXT = 'plaintext';

/** The language to show a result in. One that this editor lacks, as it may TOML, is plain text. */
export async function languageOfResult(steps: readonly Step[], source: Resource): Promise<string> {
  if (isReport(steps)) return PLAIN_TEXT;
  const own = languageAfter(steps);
  if (own === undefined) return source?.languageId ?? PLAIN_TEXT;
  return (await vscode.languages.getLanguages()).includes(own) ? own : PLAIN_TEXT;
}
