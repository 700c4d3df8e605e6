import * as vscode from 'vscode';
import { languageOfFile } from '../../core/formats/fileLanguage';
import { newEntropy } from '../../core/run/chance';
import type { Moment } from '../../core/run/request';
import type { LineEnding } from '../../core/text/lineEndings';
import type { DocumentContext } from '../../worker/job';
import { setting } from '../settings/settings';

export function thisMoment(): Moment {
  return { now: Date.now(), entropy: newEntropy() };
}

/** What the core is told of an editor. Samples, previews and runs all take it from here, so that they agree. */
export function contextOf(
  { document, options }: Pick<vscode.TextEditor, 'document' | 'options'>,
  moment = thisMoment(),
): DocumentContext {
  return {
    ...moment,
    language: languageOfFile(document.languageId, document.uri.path),
    tabSize: typeof options.tabSize === 'number' ? options.tabSize : undefined,
    lineEnding: lineEndingOf(document),
    locale: setting('locale', document),
  };
}

export function lineEndingOf(document: vscode.TextDocument): LineEnding {
  return document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
}
