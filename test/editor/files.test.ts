import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, run, RUNAWAY_REGEX, RUNAWAY_TEXT, undo } from './editor';
import { makeFolder } from './folder';

const { env, window, workspace } = vscode;
const UPPER = ['upperCase'];

describe('a run on files', () => {
  it('changes and saves the files, and opens no others', async () => {
    const folder = await makeFolder({ 'a.txt': 'oak\n', 'b.txt': 'ELM\n', 'deep/c.txt': 'ash\r\nyew' });
    const { status, message } = await folder.replace(UPPER);
    assert.deepEqual([status, message], ['changed', 'Upper Case: 2 files changed']);
    assert.deepEqual(await folder.texts(), ['OAK\n', 'ELM\n', 'ASH\r\nYEW']);
    assert.deepEqual(folder.opened(), ['a.txt', 'deep/c.txt']);
    assert.equal((await folder.replace(UPPER)).status, 'unchanged');
  });

  it('leaves an editor to undo in', async () => {
    await (await makeFolder({ 'a.txt': 'oak' })).replace(UPPER);
    await undo(window.activeTextEditor);
    assert.equal(window.activeTextEditor.document.getText(), 'oak');
  });

  it('takes globs, paths and URIs, and each file once', async () => {
    const folder = await makeFolder({ 'a.txt': 'a', 'b.log': 'b', '(x)/[id].txt': 'c', '(x)/y/.d.txt': 'd' });
    const add = (after: string, files: unknown) => folder.replace([{ transform: 'surround', after }], { files });
    await add('1', `${folder.name}/*.txt`);
    await add('2', `**/${folder.name}/**/*.{txt,md}`);
    await add('3', [`${folder.name}/(x)/[id].txt`, folder.uriOf('(x)'), folder.uriOf('b.log').path]);
    assert.deepEqual(await folder.texts(), ['a12', 'b3', 'c23', 'd23']);
  });

  it('leaves out what is excluded, unless it is named', async () => {
    const folder = await makeFolder({
      'a.txt': 'a',
      'a.log': 'b',
      'c.log': 'c',
      'node_modules/d.txt': 'd',
      'out/e.txt': 'e',
    });
    await configure('files.exclude', { '**/*.log': { when: '$(basename).txt' } });
    await configure('search.exclude', { '**/out/**': true });
    await folder.replace(UPPER);
    assert.deepEqual(await folder.texts(), ['A', 'b', 'C', 'd', 'e']);
    await folder.replace(UPPER, { files: [folder.uriOf('a.log'), folder.uriOf('node_modules')] });
    assert.deepEqual(await folder.texts(), ['A', 'B', 'C', 'D', 'e']);
  });

  it('works on unsaved text, and leaves it unsaved', async () => {
    const folder = await makeFolder({ 'a.txt': 'OAK', 'b.txt': 'elm' });
    const editor = await window.showTextDocument(folder.uriOf('a.txt'));
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'old '));
    await folder.replace(UPPER);
    assert.deepEqual([editor.document.getText(), editor.document.isDirty], ['OLD OAK', true]);
    assert.deepEqual(await folder.texts(), ['OAK', 'ELM']);
  });

  it('saves nothing if refactorings are not saved', async () => {
    const folder = await makeFolder({ 'a.txt': 'oak' });
    await configure('files.refactoring.autoSave', false);
    await folder.replace(UPPER);
    assert.deepEqual([window.activeTextEditor.document.getText(), await folder.text('a.txt')], ['OAK', 'oak']);
  });

  it("reads each file in its own language, with that language's defaults", async () => {
    const folder = await makeFolder({ 'a.rs': '1', 'b.note': '1', Makefile: '1', tool: '#!/bin/sh', 'c.txt': '1' });
    await configure('files.associations', { '*.note': 'go' });
    await configure('defaults', { surround: { after: '' } });
    for (const language of ['rust', 'go', 'makefile', 'shellscript'])
      await configure('defaults', { surround: { after: ` ${language}` } }, true, language);
    await folder.replace(['surround']);
    assert.deepEqual(await folder.texts(), ['1 rust', '1 go', '1 makefile', '#!/bin/sh shellscript', '1']);
  });

  it('applies nothing if a step fails on one file, and names it', async () => {
    const folder = await makeFolder({ 'a.txt': '[1, 2]', 'b.txt': '[1,\n{', 'c.txt': '[3, 4]' });
    const { status, message } = await folder.replace(['minifyJson']);
    assert.match(message, /^folder-\d+\/b\.txt: Line \d/);
    assert.deepEqual([status, await folder.texts(), folder.opened()], ['failed', ['[1, 2]', '[1,\n{', '[3, 4]'], []]);
  });

  it('stops a runaway regex, and names its file', async () => {
    const folder = await makeFolder({ 'a.txt': '1', 'b.txt': RUNAWAY_TEXT });
    await configure('timeoutSeconds', 1);
    const { message } = await folder.replace([{ transform: 'replace', find: RUNAWAY_REGEX, regex: true, with: '' }]);
    assert.match(message, /b\.txt: The regex was stopped/);
    assert.equal(await folder.text('a.txt'), '1');
  });

  it('applies nothing if a file changes meanwhile, and names it', async () => {
    const folder = await makeFolder({ 'a.txt': 'oak', 'b.txt': 'elm' });
    const editor = await window.showTextDocument(folder.uriOf('a.txt'));
    // The second file is opened once both have been worked on.
    const typing = workspace.onDidOpenTextDocument(() =>
      editor.edit((builder) => builder.insert(new vscode.Position(0, 0), '!')),
    );
    const { status, message } = await folder.replace(UPPER);
    typing.dispose();
    assert.match(message, /a\.txt changed in the meantime/);
    assert.deepEqual([status, editor.document.getText(), await folder.text('b.txt')], ['failed', '!oak', 'elm']);
  });

  it('says that nothing matched only if nothing did anywhere', async () => {
    const folder = await makeFolder({ 'a.txt': 'oak', 'b.txt': 'elm' });
    const replace = (find: string) => folder.replace([{ transform: 'replace', find, with: 'x' }]);
    assert.equal((await replace('oak')).message, 'Replace: 1 file changed');
    assert.match((await replace('yew')).message, /No match/);
  });

  it('draws random values anew for each file', async () => {
    const folder = await makeFolder({ 'a.txt': '', 'b.txt': '' });
    await folder.replace(['insertUuid']);
    assert.equal(new Set(await folder.texts()).size, 2);
  });

  it('gives one report, whose lines link to their own files', async () => {
    const folder = await makeFolder({ 'a.txt': 'a\u200b', 'b.txt': 'b', 'c.txt': '\nc\u200b' });
    const { status } = await run('runOnFiles', {
      files: folder.name,
      steps: [{ transform: 'check', preset: 'ascii' }],
    });
    const report = window.visibleTextEditors.find(
      ({ document }) => document.uri.scheme === 'textwright-report',
    ).document;
    assert.match(report.getText(), /^── folder-\d+\/a\.txt ──\n[^]*Line 1[^]*── folder-\d+\/c\.txt ──\n[^]*Line 2/);
    assert.deepEqual([status, folder.opened()], ['delivered', []]);
    const links = await vscode.commands.executeCommand<vscode.DocumentLink[]>('vscode.executeLinkProvider', report.uri);
    const { path, query } = links.at(-1).target;
    await vscode.commands.executeCommand(path, ...JSON.parse(decodeURIComponent(query)));
    const { document, selection } = window.activeTextEditor;
    assert.deepEqual([document.uri.path, selection.start.line], [folder.uriOf('c.txt').path, 1]);
  });

  it('is repeated, and copied as a keybinding', async () => {
    const folder = await makeFolder({ 'a.txt': 'oak' });
    await configure('pipelines', { Shout: { steps: UPPER } });
    const args = { files: `${folder.name}/*.txt`, pipeline: 'Shout', output: 'replace' };
    await run('runOnFiles', args);
    await folder.write('new.txt', 'elm');
    await run('repeat');
    assert.equal(await folder.text('new.txt'), 'ELM');
    await run('copyAsKeybinding');
    const { command, args: copied, when } = JSON.parse(await env.clipboard.readText());
    assert.deepEqual([command, copied, when], ['textwright.runOnFiles', args, undefined]);
  });

  it('says what is wrong with its argument', async () => {
    const { name, replace } = await makeFolder({ 'a.txt': 'a' });
    for (const [more, reason] of [
      [{ files: 3 }, /"files" must be a glob/],
      [{ files: [] }, /"files" must be a glob/],
      [{ files: '*.none' }, /No file was found.*"\*\*\/\*\.none"/],
      [{ files: [name, 'gone.txt'] }, /no file or folder "gone.txt"/],
      [{ files: '{a,b' }, /is not closed/],
      [{ files: 'untitled:Untitled-1' }, /is not a file or a folder/],
      [{ output: 'rename' }, /Unknown "output" value/],
      [{ steps: ['replace'] }, /is required/],
    ] as const)
      assert.match((await replace(UPPER, more)).message, reason);
  });
});
