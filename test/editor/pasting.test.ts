import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, picture, refuses, run, turns, undo } from './editor';

const { env, window } = vscode;
const input = 'clipboard';

async function pastes(copied: string, before: string, id: string, options: object, after: string) {
  await env.clipboard.writeText(copied);
  const outcome = await turns(before, id, { input, ...options }, after);
  assert.equal(await env.clipboard.readText(), copied);
  return outcome;
}

describe('the clipboard as the input', () => {
  it('is pasted transformed at the caret, as one undo step', async () => {
    const { status } = await pastes('row count', 'let old‸Name;', 'snakeCase', {}, 'let oldrow_count‸Name;');
    assert.equal(status, 'changed');
    await undo(window.activeTextEditor);
    assert.equal(window.activeTextEditor.document.getText(), 'let oldName;');
  });

  it('replaces just the selections, even for a transform of lines', async () => {
    await pastes('b\na', 'x«1\n2»y', 'sortLines', {}, 'xa\nb‸y');
    await pastes('oak', '«1» and «2»', 'upperCase', {}, 'OAK‸ and OAK‸');
  });

  it('goes a line to each of as many carets', async () => {
    await pastes('oak\r\nelm\r\n', '1‸\n2‸', 'upperCase', {}, '1OAK‸\n2ELM‸');
    await pastes('oak\nelm', '1‸\n2‸', 'sortLines', {}, '1elm‸\n2oak‸');
    await pastes('a"\nb"', '"‸", "‸"', 'escape', { language: 'json' }, '"a\\"‸", "b\\"‸"');
    await pastes('oak,elm', '1‸\n2‸', 'split', { delimiters: [','] }, '1oak‸\n2elm‸');
  });

  it('goes whole to each caret otherwise, or if VS Code is set so', async () => {
    await pastes('a\nb\nc', '1‸ 2‸', 'upperCase', {}, '1A\nB\nC‸ 2A\nB\nC‸');
    await configure('editor.multiCursorPaste', 'full');
    await pastes('a\nb', '1‸ 2‸', 'upperCase', {}, '1A\nB‸ 2A\nB‸');
  });

  it("takes on the document's line ending without a warning", async () => {
    const { message } = await pastes('a\nb', '1\r\n‸', 'upperCase', {}, '1\r\nA\r\nB‸');
    assert.notMatch(message, /cannot hold/);
  });

  it('is not read in the language of the document', async () => {
    await env.clipboard.writeText('the old oak');
    const editor = await open('let title = ‸;', 'rs');
    await run('titleCase', { input });
    assert.equal(await picture(editor), 'let title = The Old Oak‸;');
  });

  it('replaces what a scope names', () => pastes('oak', 'a\nb‸c\nd', 'upperCase', { scope: 'line' }, 'a\nOAK‸\nd'));

  it('is worked on in the worker if it is long', async () => {
    await env.clipboard.writeText('oak '.repeat(50_000));
    const { document } = await open('‸');
    await run('upperCase', { input });
    assert.equal(document.getText(), 'OAK '.repeat(50_000));
  });

  it('says that it is empty, or where in it a step failed', async () => {
    await env.clipboard.writeText('');
    for (const id of ['upperCase', 'pasteTransformed']) await refuses('a‸', id, { input }, /^The clipboard is empty/);
    await env.clipboard.writeText('[1,\n2');
    await refuses('\n\n\n‸', 'formatJson', { input }, /^Line [12],/);
  });

  it('needs no editor unless it is pasted', async () => {
    await env.clipboard.writeText('a\r\nb');
    assert.match((await run('upperCase', { input })).message, /needs a text editor/);
    assert.equal((await run('upperCase', { input, output: 'clipboard' })).status, 'delivered');
    assert.equal(await env.clipboard.readText(), 'A\r\nB');
    await run('run', { steps: ['lowerCase'], input, output: 'newEditor' });
    assert.equal(window.activeTextEditor.document.lineAt(1).text, 'b');
  });

  it('leaves the editor alone for another output', async () => {
    await env.clipboard.writeText('a\nb');
    await turns('1‸ 2‸', 'upperCase', { input, output: 'clipboard' }, '1‸ 2‸');
    assert.equal(await env.clipboard.readText(), 'A\nB');
  });

  it('can be reviewed first', async () => {
    await env.clipboard.writeText('oak');
    const { document } = await open('an ‸');
    assert.equal((await run('upperCase', { input, output: 'diff' })).status, 'delivered');
    const { status, message } = await run('applyReview');
    assert.equal(status, 'changed', message);
    assert.equal(document.getText(), 'an OAK');
  });

  it('is read anew by Repeat, and is never stored', async () => {
    await pastes('oak', '‸', 'upperCase', {}, 'OAK‸');
    await env.clipboard.writeText('elm');
    await turns('‸', 'repeat', undefined, 'ELM‸');
    await run('copyAsKeybinding');
    assert.deepEqual(JSON.parse(await env.clipboard.readText()).args, { steps: ['upperCase'], input });
  });
});
