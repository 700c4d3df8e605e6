// A place is how a run's argument names files: by a path, a URI or a glob.
import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { quote } from '../../core/text/wording';
import type { Resource } from '../settings/settings';
import { ABSOLUTE_PATH, URI } from '../settings/sources';
import { pathBelow } from './pathSettings';

/** How to name a file or folder so that it is found again: where it can be, by a path that holds on other machines. */
export function placeOf(uri: vscode.Uri): string {
  const [folder, ...others] = vscode.workspace.workspaceFolders ?? [];
  if (!folder || others.length > 0 || vscode.workspace.getWorkspaceFolder(uri) !== folder) return uri.toString();
  const path = pathBelow(folder.uri, uri);
  return URI.test(path) || ABSOLUTE_PATH.test(path) ? `./${path}` : path || '.';
}

/** Whose settings, such as the saved pipelines, hold for a run on these places. */
export function folderOf([place = '.']: readonly string[]): Resource {
  const [first] = basesOf(place);
  return first && { uri: vscode.Uri.joinPath(first.base, first.path), languageId: 'plaintext' };
}

/** A relative path counts from each of the workspace's folders. */
export function basesOf(place: string): { base: vscode.Uri; path: string }[] {
  const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  const fromRoot = (uri: vscode.Uri) => [{ base: uri.with({ path: '/' }), path: uri.path }];
  if (URI.test(place)) {
    const uri = vscode.Uri.parse(place);
    // In a browser VS Code would fetch a web address.
    if (!/^(?:https?|untitled)$/i.test(uri.scheme)) return fromRoot(uri);
    throw new TextwrightError(`${quote(place)} is not a file or a folder.`);
  }
  if (ABSOLUTE_PATH.test(place)) {
    const file = vscode.Uri.file(place);
    return fromRoot(folders[0]?.scheme === 'vscode-remote' ? folders[0].with({ path: file.path }) : file);
  }
  if (folders.length === 0) throw new TextwrightError(`No folder is open for ${quote(place)} to start from.`);
  return folders.map((base) => ({ base, path: place }));
}
