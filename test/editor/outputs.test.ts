import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, openNotebook, picture, refuses, run, turns, undo } from './editor';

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

  it("a new editor in the result's own language or, if the editor lacks that, in none", async () => {
    const languageOf = async (text, ending, id, options) => {
      await open(text, ending);
      assert.equal((await run(id, { ...options, output: 'newEditor' })).status, 'delivered');
      return window.activeTextEditor.document.languageId;
    };
    assert.equal(await languageOf('a,b\n1,2', 'csv', 'csvToJson', {}), 'json');
    assert.equal(await languageOf('a,b\n1,2', 'py', 'changeDelimiter', { to: '\t' }), 'plaintext');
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

  it('a diff, which follows what a save does to the document', async () => {
    await configure('files.trimTrailingWhitespace', true);
    await configure('files.insertFinalNewline', true);
    const editor = await open('one  \n«two»');
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), '>'));
    await run('upperCase', { output: 'diff' });
    await editor.document.save();
    assert.equal((await run('applyReview')).status, 'changed');
    assert.equal(editor.document.getText(), '>one\nTWO\n');
  });

  it("a diff of a notebook's cell, then Apply", async () => {
    const cells = await openNotebook('first cell', 'second cell');
    await run('upperCase', { output: 'diff' });
    const { status, message } = await run('applyReview');
    assert.equal(status, 'changed', message);
    assert.deepEqual(
      [cells(), tabs().map(({ input, label }) => input instanceof vscode.TabInputNotebook || label)],
      [['FIRST CELL', 'second cell'], [true]],
    );
  });

  it("a diff, then Apply, though the editor limit closed the document's tab for it", async () => {
    await configure('workbench.editor.limit.enabled', true);
    await configure('workbench.editor.limit.value', 1);
    await open('keep «this» one');
    await run('upperCase', { output: 'diff' });
    const { status, message } = await run('applyReview');
    assert.equal(status, 'changed', message);
    assert.equal(window.activeTextEditor.document.getText(), 'keep THIS one');
  });

  it('a diff that names a new line ending, which it cannot mark', async () => {
    await open('a\nb');
    await run('normalizeLineBreaks', { to: 'crlf', output: 'diff' });
    assert.match(tabs()[1].label, /line endings to CRLF/);
  });

  for (const output of ['newEditor', 'diff']) {
    it(`no ${output} for a result above 50 MB, with the reason`, async () => {
      await refuses('a'.repeat(1000), 'repeat', { times: 53_000, output }, /^The result is above 50 MB/);
      assert.lengthOf(tabs(), 1);
    });
  }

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
