import { assert } from 'chai';
import * as vscode from 'vscode';
import { open, picture, run, turns, undo } from './editor';

const { env, window } = vscode;
const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs);
const report = () => window.visibleTextEditors.find(({ document }) => document.uri.scheme === 'textwright-report');

describe('outputs:', () => {
  it('the clipboard', async () => {
    await turns('«a b» «c d»', 'slug', { output: 'clipboard' }, '«a b» «c d»');
    assert.equal(await env.clipboard.readText(), 'a-b\nc-d');
  });

  it('a new editor in the same language', async () => {
    const source = await open('{"a":1}', 'json');
    await run('formatJson', { output: 'newEditor' });
    const { document } = window.activeTextEditor;
    assert.deepEqual([document.getText(), document.languageId], ['{\n  "a": 1\n}', 'json']);
    assert.equal(source.document.getText(), '{"a":1}');
  });

  it('a diff, then Apply', async () => {
    const editor = await open('keep «this» one');
    await run('upperCase', { output: 'diff' });
    assert.equal(window.activeTextEditor.document.getText(), 'keep THIS one');
    assert.equal(editor.document.getText(), 'keep this one');
    await run('applyReview');
    assert.equal(await picture(editor), 'keep «THIS» one');
    assert.lengthOf(tabs(), 1);
    await undo(editor);
    assert.equal(editor.document.getText(), 'keep this one');
  });

  it('a diff, then Discard', async () => {
    const { document } = await open('abc');
    await run('upperCase', { output: 'diff' });
    await run('discardReview');
    assert.deepEqual([document.getText(), tabs().length], ['abc', 1]);
  });

  it('a diff, which is refused once the document has changed', async () => {
    const { document } = await open('abc');
    await run('upperCase', { output: 'diff' });
    const edit = new vscode.WorkspaceEdit();
    edit.insert(document.uri, new vscode.Position(0, 0), 'x');
    await vscode.workspace.applyEdit(edit);
    assert.match((await run('applyReview')).message, /document changed/);
    assert.equal(document.getText(), 'xabc');
  });

  it('a report beside the text, which closes without a prompt', async () => {
    const editor = await open('one two');
    await run('statistics');
    assert.match(report().document.getText(), /Words: 2/);
    assert.deepEqual([report().viewColumn, window.activeTextEditor.document], [2, editor.document]);
    assert.isTrue(await window.tabGroups.close(tabs()[1]));
    assert.equal(editor.document.getText(), 'one two');
  });

  it('a comparison of two selections', async () => {
    await open('«Café» «cafe»');
    await run('compare', { ignore: ['case', 'accents'] });
    assert.equal(report().document.lineAt(0).text, 'Equal');
  });

  it("a check, whose lines are the document's", async () => {
    await open('é\n«a\nü»');
    await run('check', { preset: 'ascii' });
    assert.match(report().document.getText(), /^Invalid\n[^]*^Line 3/m);
  });
});
