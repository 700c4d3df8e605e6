import * as vscode from 'vscode';
import { isRecord, type Arguments } from '../../core/run/options';
import { compileGlobIfSound } from '../../core/text/glob';

/** Whether a setting's globs take in a file or folder. `siblings` are the names in its folder. */
export type PathTest = (uri: vscode.Uri, siblings?: ReadonlySet<string>) => boolean;

/** What `files.exclude` and `search.exclude` leave out below a folder. The second may take back what the first says. */
export function excludedBelow(root: vscode.Uri): PathTest {
  return pathTest(root, { ...globsIn('files.exclude', root), ...globsIn('search.exclude', root) });
}

export function readOnlyBelow(root: vscode.Uri): PathTest {
  const isIncluded = pathTest(root, globsIn('files.readonlyInclude', root));
  const isExcluded = pathTest(root, globsIn('files.readonlyExclude', root));
  return (uri) => isIncluded(uri) && !isExcluded(uri);
}

/** The part of a path below a folder. */
export function pathBelow(folder: vscode.Uri, { path }: vscode.Uri): string {
  return path.slice(folder.path.replace(/\/?$/, '/').length);
}

function globsIn(setting: string, root: vscode.Uri): Arguments {
  const value = vscode.workspace.getConfiguration(undefined, root).get(setting);
  return isRecord(value) ? value : {};
}

function pathTest(root: vscode.Uri, globs: Arguments): PathTest {
  const folder = vscode.workspace.getWorkspaceFolder(root)?.uri ?? root;
  const rules = Object.entries(globs).flatMap(([glob, value]) => {
    const regex = value ? compileGlobIfSound(glob) : undefined;
    const sibling = isRecord(value) && typeof value.when === 'string' ? value.when : undefined;
    return regex ? [{ regex, sibling, isAbsolute: glob.startsWith('/') }] : [];
  });
  return (uri, siblings) => {
    const path = pathBelow(folder, uri);
    const basename = () => path.slice(path.lastIndexOf('/') + 1).replace(/(?<=.)\.[^.]*$/, '');
    return rules.some(
      ({ regex, sibling, isAbsolute }) =>
        regex.test(isAbsolute ? uri.path : path) &&
        (sibling === undefined || siblings?.has(sibling.replace('$(basename)', basename))),
    );
  };
}
