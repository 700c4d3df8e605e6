import * as vscode from 'vscode';
import { cellOf } from '../tabs';

/**
 * Whether a document is read-only, as far as that can be told without an editor on it. A workspace edit does not ask.
 * The lock that lasts for a session shows nowhere.
 */
export async function isLocked(document: vscode.TextDocument): Promise<boolean> {
  const { fs } = vscode.workspace;
  const { uri } = cellOf(document)?.notebook ?? document;
  if (uri.scheme === 'untitled') return false;
  if (fs.isWritableFileSystem(uri.scheme) !== true) return true;

  const files = vscode.workspace.getConfiguration('files', uri);
  const isIn = (name: string) =>
    Object.entries(files.get<Record<string, unknown>>(name) ?? {}).some(
      ([glob, isOn]) => isOn && matches(glob, document),
    );
  if (isIn('readonlyInclude')) return !isIn('readonlyExclude');
  const permissions = await fs.stat(uri).then(
    (stat) => stat.permissions,
    () => undefined,
  );
  return permissions === vscode.FilePermission.Readonly;
}

function matches(glob: string, document: vscode.TextDocument): boolean {
  const folder = vscode.workspace.getWorkspaceFolder((cellOf(document)?.notebook ?? document).uri);
  const patterns = folder ? [glob, new vscode.RelativePattern(folder, glob)] : [glob];
  return patterns.some((pattern) => vscode.languages.match({ pattern }, document) > 0);
}
