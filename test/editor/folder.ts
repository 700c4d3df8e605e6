import * as vscode from 'vscode';
import { run } from './editor';

const { workspace } = vscode;
let folders = 0;

export const utf8 = (text: string) => [...new TextEncoder().encode(text)];

/** A new folder in the workspace with these files, each a text or its bytes. */
export async function makeFolder(files: Record<string, string | number[] | Uint8Array>) {
  const name = `folder-${++folders}`;
  const uriOf = (path: string) => vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, name, path);
  const write = (path: string, content) =>
    workspace.fs.writeFile(uriOf(path), Uint8Array.from(typeof content === 'string' ? utf8(content) : content));
  const bytes = async (path: string) => [...(await workspace.fs.readFile(uriOf(path)))];
  const text = async (path: string) => new TextDecoder().decode(await workspace.fs.readFile(uriOf(path)));
  for (const [path, content] of Object.entries(files)) await write(path, content);
  return {
    name,
    uriOf,
    write,
    bytes,
    text,
    texts: () => Promise.all(Object.keys(files).map(text)),
    opened: () =>
      Object.keys(files).filter((path) => workspace.textDocuments.some(({ uri }) => uri.path === uriOf(path).path)),
    replace: (steps: unknown[], more = {}) => run('runOnFiles', { files: name, steps, output: 'replace', ...more }),
  };
}
