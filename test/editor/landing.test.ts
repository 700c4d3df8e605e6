import { assert } from 'chai';
import * as vscode from 'vscode';
import { next, open, openNotebook, picture, refuses, run, show, turns, undo } from './editor';

const { commands, window, workspace } = vscode;

describe('a result lands', () => {
  it('as one undo step, whatever the selections and steps', async () => {
    const editor = await open('«Crème Brûlée» and « Day One »');
    await run('run', { steps: ['trim', 'slug', 'upperCase'] });
    assert.equal(await picture(editor), '«CREME-BRULEE» and «DAY-ONE»');
    await undo(editor);
    assert.equal(await picture(editor), '«Crème Brûlée» and « Day One »');
  });

  it('as one undo step across 3,000 carets', async () => {
    const editor = await open('id ‸7\n'.repeat(3000));
    await run('increment', { by: 5 });
    assert.equal(await picture(editor), 'id ‸12\n'.repeat(3000));
    await undo(editor);
    assert.equal(editor.document.getText(), 'id 7\n'.repeat(3000));
  });

  it('in every selection or in none', () => refuses('«YQ==»\n«*bad*»', 'base64Decode', {}, /^Line 2, column 1: /));

  it('only where something changed', async () => {
    await open('same\none  \nsame\ntwo \nsame');
    const changed = next(workspace.onDidChangeTextDocument, (event) => event.contentChanges.length > 0);
    const { message } = await run('trimLines');
    const changes = (await changed).contentChanges.map(({ rangeOffset, rangeLength, text }) => [
      rangeOffset,
      rangeLength,
      text,
    ]);
    assert.sameDeepMembers(changes, [
      [8, 2, ''],
      [19, 1, ''],
    ]);
    assert.equal(message, 'Trim Lines: 2 lines changed');
  });

  it('not at all when nothing changes', async () => {
    const { document } = await open('ABC');
    assert.deepEqual(await run('upperCase'), { status: 'unchanged', message: 'Upper Case: Nothing to change' });
    assert.deepEqual([document.isDirty, document.version], [false, 1]);
  });

  it('with a word when nothing matched', async () => {
    const { message } = await turns('‸abc', 'extract', { preset: 'numbers' }, '‸abc');
    assert.match(message, /\nNo/);
  });

  it('under selections that keep their direction', () => turns('»ß« «ß»', 'upperCase', {}, '»SS« «SS»'));
  it('under selections that touch', () => turns('«ß»«ß»', 'upperCase', {}, '«SS»«SS»'));
  it('under a selection that grows at both ends', () =>
    turns('x «a» y', 'surround', { before: '(', after: ')' }, 'x «(a)» y'));
  it('around carets, which keep their place', () => turns('  a\n  b‸c\n  d', 'trimLines', {}, 'a\nb‸c\nd'));
  it('between the halves of no emoji', () => turns('«😀»', 'replace', { find: '😀', with: '😁' }, '«😁»'));

  it('with CRLF kept', async () => {
    await turns('«b\r\na\r\n»', 'sortLines', {}, '«a\r\nb\r\n»');
    await turns('«a,b»\r\n', 'split', { delimiters: [','] }, '«a\r\nb»\r\n');
    await turns('«a\r\nb»', 'replace', { find: 'a\nb', with: 'c' }, '«c»');
    await turns('«a\r\nb»', 'urlEncode', {}, '«a%0D%0Ab»');
  });

  it("and then the document's line ending is set, and both can be undone and redone", async () => {
    const editor = await open('a\nb\nc\u0085d');
    await run('normalizeLineBreaks', { to: 'crlf' });
    assert.equal(editor.document.getText(), 'a\r\nb\r\nc\r\nd');
    await undo(editor);
    await undo(editor);
    assert.equal(editor.document.getText(), 'a\nb\nc\u0085d');
    await undo(editor, 'redo');
    await undo(editor, 'redo');
    assert.equal(editor.document.getText(), 'a\r\nb\r\nc\r\nd');
  });

  for (const text of ['a‸\nb', '\na‸\nb']) {
    it(`with only the line ending of ${JSON.stringify(text)} set, as an undo step of its own`, async () => {
      const editor = await open(text);
      await commands.executeCommand('type', { text: 'x' });
      const typed = text.replace('‸', 'x‸');
      await run('normalizeLineBreaks', { to: 'crlf' });
      assert.equal(await picture(editor), typed.replaceAll('\n', '\r\n'));
      await undo(editor);
      assert.equal(editor.document.getText(), typed.replace('‸', ''));
      await undo(editor, 'redo');
      assert.equal(editor.document.getText(), typed.replace('‸', '').replaceAll('\n', '\r\n'));
    });
  }

  it('with a warning if the document cannot hold it exactly', async () => {
    const { message } = await turns('«a%0Db»\n', 'urlDecode', {}, '«a\nb»\n');
    assert.match(message, /cannot hold/);
  });

  it('in a new editor if the document is read-only', async () => {
    const provider = workspace.registerTextDocumentContentProvider('fixed', {
      provideTextDocumentContent: () => 'abc',
    });
    const { document } = await show(await workspace.openTextDocument(vscode.Uri.parse('fixed:text')), [[0, 0]]);
    const { message } = await run('upperCase');
    provider.dispose();
    assert.match(message, /read-only/);
    assert.deepEqual([document.getText(), window.activeTextEditor.document.getText()], ['abc', 'ABC']);
  });

  it('in a new editor if a file is locked', async () => {
    const { document } = await open('a «b» c');
    await commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    assert.match((await run('upperCase')).message, /read-only/);
    assert.deepEqual([document.getText(), window.activeTextEditor.document.getText()], ['a b c', 'B']);
  });

  it('in a new editor if a locked file would get another line ending', async () => {
    const { document } = await open('a\nb');
    await commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession');
    assert.match((await run('normalizeLineBreaks', { to: 'crlf' })).message, /read-only/);
    assert.deepEqual([document.getText(), window.activeTextEditor.document.getText()], ['a\nb', 'a\r\nb']);
  });

  it('in an untitled document', async () => {
    const editor = await show(await workspace.openTextDocument({ content: 'a b' }), [[2, 3]]);
    await run('upperCase');
    assert.equal(await picture(editor), 'a «B»');
  });

  it("in a notebook's cell", async () => {
    const cells = await openNotebook('first cell', 'second cell');
    await run('upperCase');
    assert.deepEqual(cells(), ['FIRST CELL', 'second cell']);
  });

  it('with its line ending, though a key is pressed between the two', async () => {
    const editor = await open('a\nb\u0085c');
    const typing = workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document !== editor.document || contentChanges.length === 0) return;
      typing.dispose();
      void editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'x'));
    });
    const { status, message } = await run('normalizeLineBreaks', { to: 'crlf' });
    assert.equal(status, 'changed', message);
    assert.equal(editor.document.getText(), 'xa\r\nb\r\nc');
  });

  it('nowhere, with a plain message, when there is no editor', async () => {
    const { status, message } = await run('upperCase');
    assert.equal(status, 'failed');
    assert.match(message, /needs a text editor/);
  });
});
