import { assert } from 'chai';
import * as vscode from 'vscode';
import { run } from './editor';

const { Directory, File } = vscode.FileType;
let schemes = 0;
let registered: vscode.Disposable | undefined;

/** One folder on a file system of an extension's own. `stat` says what each file's differs in. */
function provide(texts: Map<string, string>, stat: (name: string) => Partial<vscode.FileStat> = () => ({})) {
  const scheme = `virtual${++schemes}`;
  const read: string[] = [];
  const nameOf = ({ path }: vscode.Uri) => path.slice(1);
  const refuse = () => Promise.reject(vscode.FileSystemError.NoPermissions());
  let mtime = 1;
  registered = vscode.workspace.registerFileSystemProvider(scheme, {
    onDidChangeFile: new vscode.EventEmitter<vscode.FileChangeEvent[]>().event,
    watch: () => new vscode.Disposable(() => undefined),
    stat(uri) {
      const text = texts.get(nameOf(uri));
      if (text === undefined && uri.path !== '/') throw vscode.FileSystemError.FileNotFound(uri);
      return {
        type: text === undefined ? Directory : File,
        ctime: 0,
        mtime,
        size: text?.length ?? 0,
        ...stat(nameOf(uri)),
      };
    },
    readDirectory: () => Array.from(texts.keys(), (name) => [name, File]),
    readFile(uri) {
      read.push(nameOf(uri));
      return new TextEncoder().encode(texts.get(nameOf(uri)));
    },
    writeFile(uri, bytes) {
      texts.set(nameOf(uri), new TextDecoder().decode(bytes));
      mtime++;
    },
    createDirectory: refuse,
    delete: refuse,
    rename: refuse,
  });
  return { read, shout: () => run('runOnFiles', { files: `${scheme}:/`, steps: ['upperCase'], output: 'replace' }) };
}

const many = (amount: number) => new Map(Array.from({ length: amount }, (_, index) => [`${index}.txt`, 'oak']));

describe('a run on files of a virtual file system', () => {
  afterEach(() => void registered?.dispose());

  it('changes them, but for one that is read-only', async () => {
    const texts = many(2);
    const { shout } = provide(texts, (name) =>
      name === '1.txt' ? { permissions: vscode.FilePermission.Readonly } : {},
    );
    assert.match((await shout()).message, /1 file changed\n[^]*1\.txt \(read-only\)/);
    assert.deepEqual([...texts.values()], ['OAK', 'oak']);
  });

  it('saves more than VS Code keeps open, and leaves one tab', async () => {
    const texts = many(70);
    assert.equal((await provide(texts).shout()).message, 'Upper Case: 70 files changed');
    assert.deepEqual([...new Set(texts.values())], ['OAK']);
    assert.lengthOf(vscode.window.tabGroups.activeTabGroup.tabs, 1);
  });

  it('refuses too many before it reads any', async () => {
    const { read, shout } = provide(many(50_001));
    assert.deepEqual([(await shout()).message, read], ['One run takes at most 50,000 files. Choose fewer files.', []]);
  });

  it('refuses too much before it reads any', async () => {
    const { read, shout } = provide(many(60), () => ({ size: 9 * 1024 * 1024 }));
    assert.deepEqual(
      [(await shout()).message, read],
      ['One run takes at most 500 MB of files. Choose fewer files.', []],
    );
  });
});
