import * as vscode from 'vscode';
import { TextwrightError } from '../../core/error';
import { compileGlob, splitGlob } from '../../core/text/glob';
import { count, quote } from '../../core/text/wording';
import { checkFileCount } from './limits';
import type { Pace } from './pacing';
import { excludedBelow, pathBelow } from './pathSettings';
import { basesOf } from './places';

const { fs } = vscode.workspace;
const { Directory, File, SymbolicLink } = vscode.FileType;

/** The files that some paths, URIs and globs stand for: each once, and folder by folder in the order of their names. */
export async function findFiles(places: readonly string[], pace: Pace): Promise<vscode.Uri[]> {
  const found = new Map<string, vscode.Uri>();
  const add = (uri: vscode.Uri) => checkFileCount(found.set(uri.toString(), uri).size);
  for (const place of places) {
    let exists = false;
    for (const { base, path } of basesOf(place)) exists = (await expand(base, path, add, pace)) || exists;
    if (!exists && places.length > 1) throw new TextwrightError(`There is no file or folder ${quote(place)}.`);
  }
  if (found.size === 0) throw new TextwrightError(whyNone(places));
  return [...found.values()];
}

/** A name such as `[id].ts` is a file before it is a glob. Returns `false` if it is neither. */
async function expand(base: vscode.Uri, path: string, add: (uri: vscode.Uri) => void, pace: Pace): Promise<boolean> {
  const named = withoutLastSlash(vscode.Uri.joinPath(base, path));
  const type = await typeOf(named);
  if (type !== undefined) {
    if (type & Directory) await walk(named, '**', add, pace);
    else add(named);
    return true;
  }
  const { folders, rest } = splitGlob(path.replaceAll('\\', '/'));
  if (rest === '') return false;
  const root = withoutLastSlash(vscode.Uri.joinPath(base, '.', ...folders));
  if (((await typeOf(root)) ?? 0) & Directory) await walk(root, rest, add, pace);
  return true;
}

/** Links are not followed: they may lead in a circle, out of the workspace, or to a file that is found anyway. */
async function walk(root: vscode.Uri, glob: string, add: (uri: vscode.Uri) => void, pace: Pace): Promise<void> {
  const [wanted, isExcluded] = [compileGlob(glob), excludedBelow(root)];
  const deepest = glob.includes('**') ? Infinity : glob.split('/').length;
  for (let folders = [root], depth = 1; folders.length > 0 && depth <= deepest; depth++) {
    const below: vscode.Uri[] = [];
    for await (const { folder, entries } of pace.fetched(folders, list)) {
      pace.report(`looking in ${vscode.workspace.asRelativePath(folder)}`);
      const names = new Set(entries.map(([name]) => name));
      for (const [name, type] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
        await pace.breathe();
        const uri = vscode.Uri.joinPath(folder, name);
        if (type & SymbolicLink || isExcluded(uri, names)) continue;
        if (type & Directory) below.push(uri);
        else if (type & File && wanted.test(pathBelow(root, uri))) add(uri);
      }
    }
    folders = below;
  }
}

async function list(folder: vscode.Uri) {
  try {
    return { folder, entries: await fs.readDirectory(folder) };
  } catch (error) {
    throw new TextwrightError(
      `The folder ${quote(vscode.workspace.asRelativePath(folder))} cannot be read. ` +
        `To leave it out, add it to search.exclude. ${error instanceof Error ? error.message : ''}`,
    );
  }
}

function typeOf(uri: vscode.Uri): Thenable<vscode.FileType | undefined> {
  return fs.stat(uri).then(
    ({ type }) => type,
    () => undefined,
  );
}

function withoutLastSlash(uri: vscode.Uri): vscode.Uri {
  return uri.with({ path: uri.path.replace(/(?<=.)\/$/, '') });
}

function whyNone([place = '', ...more]: readonly string[]): string {
  const named = more.length === 0 ? quote(place) : `these ${count(more.length + 1, 'place')}`;
  const isTopOnly = more.length === 0 && /^\*[^*/]*$/.test(place);
  const hint = isTopOnly
    ? `To look in every folder, write ${quote(`**/${place}`)}.`
    : 'What files.exclude and search.exclude name is left out.';
  return `No file was found for ${named}. ${hint}`;
}
