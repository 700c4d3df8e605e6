import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { languageOfFile } from '../../core/formats/fileLanguage';
import { newEntropy } from '../../core/run/chance';
import type { Delivery, Moment } from '../../core/run/request';
import type { LineEnding } from '../../core/text/lineEndings';
import type { DocumentContext } from '../../worker/job';
import { setting, type Resource } from '../settings/settings';

export function thisMoment(): Moment {
  return { now: Date.now(), entropy: newEntropy() };
}

/** This moment, with the clipboard's text if that is the input. */
export async function momentFor({ input }: Pick<Delivery, 'input'>): Promise<Moment> {
  if (input !== 'clipboard') return thisMoment();
  const clipboard = await vscode.env.clipboard.readText();
  if (clipboard === '') throw new TextwrightError('The clipboard is empty. Copy some text first.');
  return { ...thisMoment(), clipboard };
}

/** What the core is told of an editor. Samples, previews and runs all take it from here, so that they agree. */
export function contextOf(
  { document, options }: Pick<vscode.TextEditor, 'document' | 'options'>,
  moment = thisMoment(),
): DocumentContext {
  const context = contextFor(document, lineEndingOf(document), moment);
  return typeof options.tabSize === 'number' ? { ...context, tabSize: options.tabSize } : context;
}

/** The same for a text that is in no editor. */
export function contextFor(resource: Resource, lineEnding: LineEnding, moment: Moment): DocumentContext {
  const editor = vscode.workspace.getConfiguration('editor', resource);
  const tabSize = editor.get('tabSize');
  return {
    ...moment,
    language: resource && languageOfFile(resource.languageId, resource.uri.path),
    tabSize: typeof tabSize === 'number' && tabSize >= 1 ? Math.floor(tabSize) : undefined,
    lineEnding,
    locale: setting('locale', resource),
    spreadsClipboard: editor.get('multiCursorPaste') !== 'full',
  };
}

export function lineEndingOf(document: vscode.TextDocument): LineEnding {
  return document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
}
