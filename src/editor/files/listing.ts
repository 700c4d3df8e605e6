import * as vscode from 'vscode';
import { findFiles } from './finding';
import { checkTotalSize, isOversized } from './limits';
import type { Pace } from './pacing';

export interface Named {
  readonly uri: vscode.Uri;
}

/** A file as it was when the run began. Without a `stat` it could not be looked at. */
export interface Listed extends Named {
  readonly stat: vscode.FileStat | undefined;
}

/** Finds the files, and refuses too many or too much before any is read. */
export async function listFiles(places: readonly string[], pace: Pace): Promise<Listed[]> {
  const uris = await findFiles(places, pace);
  const files = [];
  let total = 0;
  for await (const file of pace.fetched(uris, async (uri) => ({ uri, stat: await statOf(uri) }))) {
    const size = file.stat?.size ?? 0;
    checkTotalSize((total += isOversized(size) ? 0 : size));
    files.push(file);
  }
  return files;
}

export async function hasChangedOnDisk({ uri, stat }: Listed): Promise<boolean> {
  const now = await statOf(uri);
  return now?.mtime !== stat?.mtime || now?.size !== stat?.size;
}

/** What messages call a file. */
export function nameOf({ uri }: Named): string {
  return vscode.workspace.asRelativePath(uri);
}

export function openDocuments(): Map<string, vscode.TextDocument> {
  return new Map(vscode.workspace.textDocuments.map((document) => [document.uri.toString(), document]));
}

function statOf(uri: vscode.Uri): Thenable<vscode.FileStat | undefined> {
  return vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
}
