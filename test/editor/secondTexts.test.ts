import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, refuses, run, turns } from './editor';

const { env, workspace } = vscode;
const common = (from: string) => ({ operation: 'intersection', other: { from } });
const pipelineOn = (from: string) => ({ Common: { steps: [{ transform: 'combineLines', ...common(from) }] } });

async function write(path: string, text: string) {
  const uri = vscode.Uri.joinPath(workspace.workspaceFolders[0].uri, path);
  await workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  return uri;
}

describe('a second text', () => {
  it('is read from the clipboard at each run, and only that is stored', async () => {
    await env.clipboard.writeText('oak');
    await turns('«oak\nelm»', 'combineLines', common('clipboard'), '«oak»');
    await env.clipboard.writeText('elm');
    await turns('«oak\nelm»', 'repeat', undefined, '«elm»');
    await run('copyAsKeybinding');
    assert.deepEqual(JSON.parse(await env.clipboard.readText()).args, pipelineOn('clipboard').Common);
  });

  it('is read from a file by its path in the workspace, its full path or its URI', async () => {
    const uri = await write('lists/trees.txt', 'elm\n');
    for (const from of ['lists/trees.txt', uri.path, uri.toString()])
      await turns('«oak\nelm»', 'combineLines', common(from), '«elm»');
  });

  it('is the unsaved text of an open editor', async () => {
    const editor = await open('ash');
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'elm\n'));
    await turns('«oak\nelm»', 'combineLines', common(editor.document.uri.toString()), '«elm»');
  });

  it('is named when it is gone', async () => {
    await refuses('a', 'combineLines', common('gone.txt'), /^The other text, "gone.txt": The file cannot be read/);
    await refuses('a', 'combineLines', common('untitled:Untitled-99'), /neither a file nor an open editor/);
  });

  it("lies outside the workspace only by the user's own settings", async () => {
    const uri = await write('../outside.txt', 'elm');
    await configure('pipelines', pipelineOn(uri.toString()));
    await turns('«oak\nelm»', 'run', { pipeline: 'Common' }, '«elm»');
    for (const from of [uri.toString(), uri.path, '../outside.txt', 'lists\\..\\..\\outside.txt']) {
      await configure('pipelines', pipelineOn(from), false);
      await refuses('elm', 'run', { pipeline: 'Common' }, /may only read its own files/);
    }
    await configure('defaults', { combineLines: common(uri.path) }, false);
    await refuses('elm', 'combineLines', {}, /textwright.defaults.*may only read its own files/);
  });

  it("is one of the workspace's files by its settings", async () => {
    await write('kept.txt', 'elm');
    await configure('pipelines', pipelineOn('kept.txt'), false);
    await turns('«oak\nelm»', 'run', { pipeline: 'Common' }, '«elm»');
  });
});
