import * as vscode from 'vscode';
import { prefixed, TextwrightError } from '../../core/error';
import type { Source } from '../../core/run/options';
import type { Step } from '../../core/run/steps';
import { quote } from '../../core/text/wording';
import type { Resource } from '../settings/settings';
import { ABSOLUTE_PATH, CLIPBOARD, pathInWorkspace, sourcesOf, URI } from '../settings/sources';
import { openDocument } from './activeEditor';

/** The steps with each second text in place of where it is. They are for one run or preview: never store them. */
export async function withSecondTexts(steps: readonly Step[], document: Resource): Promise<Step[]> {
  const texts = new Map<string, string>();
  const filled = [];
  for (const step of steps) {
    const options = { ...step.options };
    for (const [name, source] of sourcesOf(step)) {
      const text = texts.get(source.from) ?? (await read(source, document));
      texts.set(source.from, text);
      options[name] = text;
    }
    filled.push({ ...step, options });
  }
  return filled;
}

/** How to name a file so that it is found again: where it can be, by a path that holds on other machines too. */
export async function sourceFor(uri: vscode.Uri, document: Resource): Promise<Source> {
  const folder = folderOf(document);
  if (folder && vscode.workspace.getWorkspaceFolder(uri) === folder && uri.scheme === folder.uri.scheme) {
    const path = vscode.workspace.asRelativePath(uri, false);
    const source = { from: path === CLIPBOARD.from || URI.test(path) ? `./${path}` : path };
    const names = pathInWorkspace(source);
    if (names && !(await passesLink(folder.uri, names))) return source;
  }
  return { from: uri.toString() };
}

async function read(source: Source, document: Resource): Promise<string> {
  if (source.from === CLIPBOARD.from) return vscode.env.clipboard.readText();
  try {
    const uri = await uriOf(source, document);
    const open = vscode.workspace.textDocuments.find((other) => other.uri.toString() === uri.toString());
    if (open) return open.getText();
    // VS Code would make an untitled document anew, and in a browser would fetch a web address.
    const isFile = vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== undefined && !/^https?$/i.test(uri.scheme);
    if (!isFile) throw new TextwrightError('It is neither a file nor an open editor.');
    return (await openDocument(uri)).getText();
  } catch (error) {
    throw prefixed(error, `The other text, ${quote(source.from)}`);
  }
}

async function uriOf(source: Source, document: Resource): Promise<vscode.Uri> {
  const folder = folderOf(document)?.uri;
  if (URI.test(source.from)) return vscode.Uri.parse(source.from);
  if (ABSOLUTE_PATH.test(source.from)) {
    const file = vscode.Uri.file(source.from);
    return folder?.scheme === 'vscode-remote' ? folder.with({ path: file.path }) : file;
  }
  if (!folder) throw new TextwrightError('No folder is open for this path to start from.');
  const names = pathInWorkspace(source);
  if (!names || (await passesLink(folder, names)))
    throw new TextwrightError('A path from the workspace may not hold ".." or a symbolic link. Give the full path.');
  return vscode.Uri.joinPath(folder, ...names);
}

/** A link can lead out of the workspace, and an extension cannot see where to. */
async function passesLink(folder: vscode.Uri, names: readonly string[]): Promise<boolean> {
  const steps = names.filter((name) => name !== '.' && name !== '');
  const stats = await Promise.allSettled(
    steps.map((_name, index) => vscode.workspace.fs.stat(vscode.Uri.joinPath(folder, ...steps.slice(0, index + 1)))),
  );
  return stats.some((stat) => stat.status === 'fulfilled' && (stat.value.type & vscode.FileType.SymbolicLink) !== 0);
}

function folderOf(document: Resource): vscode.WorkspaceFolder | undefined {
  return (document && vscode.workspace.getWorkspaceFolder(document.uri)) ?? vscode.workspace.workspaceFolders?.[0];
}
