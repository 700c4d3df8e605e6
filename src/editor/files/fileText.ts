import type * as vscode from 'vscode';
import { asHeld } from '../../core/edits/plan';
import { countLineBreaks, toLf, type LineEnding } from '../../core/text/lineEndings';
import { lineEndingOf } from '../targets/context';
import type { Listed, Named } from './listing';

/** What a decoder puts for bytes that it cannot read. Saving would write it in their place. */
const LOST = '\ufffd';
export const UNDECODABLE = 'not valid text in its encoding';

/** A file's text as an editor on it would show it. */
export interface FileText extends Listed {
  readonly text: string;
  readonly languageId: string;
  readonly lineEnding: LineEnding;
  /** A value of `files.encoding`; `undefined` if the editor chose it, since it does not tell. */
  readonly encoding: string | undefined;
  /** On disk it has several kinds, and saving would make them one. */
  readonly hasMixedEndings: boolean;
  readonly isUnsaved: boolean;
}

export interface Skipped extends Named {
  readonly reason: string;
}

/** The file as a document has it, unsaved text and all. */
export function asInDocument(
  file: Pick<FileText, 'uri' | 'stat' | 'text' | 'encoding' | 'hasMixedEndings'>,
  document: vscode.TextDocument,
): FileText | Skipped {
  const { languageId, isDirty } = document;
  const text = document.getText();
  if (text.includes(LOST) && !file.text.includes(LOST) && !(isDirty && file.encoding))
    return { uri: file.uri, reason: UNDECODABLE };
  const encoding = isDirty || text === file.text ? file.encoding : undefined;
  // Unsaved text has one kind of line ending, whatever is on disk.
  const hasMixedEndings = file.hasMixedEndings && !isDirty;
  return {
    ...file,
    text,
    encoding,
    languageId,
    lineEnding: lineEndingOf(document),
    hasMixedEndings,
    isUnsaved: isDirty,
  };
}

/** VS Code gives a document the line ending that most of its lines have. */
export function asInAnEditor(stored: string, fallback: LineEnding) {
  const pairs = stored.length - toLf(stored).length;
  const [feeds, returns] = [countLineBreaks(stored), stored.includes('\r') ? stored.split('\r').length - 1 : 0];
  const breaks = feeds + returns - pairs;
  const lineEnding: LineEnding = breaks === 0 ? fallback : returns > breaks / 2 ? '\r\n' : '\n';
  const hasMixedEndings = returns > 0 && pairs < breaks;
  return { text: hasMixedEndings ? asHeld(stored, lineEnding) : stored, lineEnding, hasMixedEndings };
}
