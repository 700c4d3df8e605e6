import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, run, undo } from './editor';

const { env, languages, workspace } = vscode;
const output = 'rename';

/** Renames each whole word in these documents, as a language's extension would. Rust has none built in. */
function provideRename(documents: vscode.TextDocument[], more: Partial<vscode.RenameProvider> = {}) {
  providers.push(
    languages.registerRenameProvider('rust', {
      provideRenameEdits(document, position, newName) {
        const word = new RegExp(`\\b${document.getText(document.getWordRangeAtPosition(position))}\\b`, 'g');
        const edit = new vscode.WorkspaceEdit();
        for (const each of documents)
          for (const { index, 0: found } of each.getText().matchAll(word))
            edit.replace(
              each.uri,
              new vscode.Range(each.positionAt(index), each.positionAt(index + found.length)),
              newName,
            );
        return edit;
      },
      ...more,
    }),
  );
}

const providers: vscode.Disposable[] = [];

async function refusesRename(marked: string, id: string, reason: RegExp, more = {}) {
  const { document } = await open(marked, 'rs');
  provideRename([document], more);
  const { version } = document;
  const { status, message } = await run(id, { output });
  assert.match(message, reason);
  assert.deepEqual([status, document.version], ['failed', version]);
  providers.pop().dispose();
}

describe('the rename output', () => {
  afterEach(() => providers.splice(0).forEach((provider) => provider.dispose()));

  it('carries the new name through the files', async () => {
    const other = (await open('use a::rowCount;', 'rs')).document;
    const { document } = await open('let row‸Count = rowCounts - rowCount;', 'rs');
    provideRename([document, other]);
    const { status, message } = await run('snakeCase', { output });
    assert.deepEqual(
      [status, message],
      ['changed', 'Snake Case: "rowCount" is now "row_count", at 3 places in 2 files'],
    );
    assert.deepEqual(
      [document.getText(), other.getText()],
      ['let row_count = rowCounts - row_count;', 'use a::row_count;'],
    );
  });

  it('is one undo step', async () => {
    const editor = await open('«rowCount» + rowCount', 'rs');
    provideRename([editor.document]);
    await run('snakeCase', { output });
    assert.equal(editor.document.getText(), 'row_count + row_count');
    await undo(editor);
    assert.equal(editor.document.getText(), 'rowCount + rowCount');
  });

  it('takes the name as the language sees it, for any transform', async () => {
    const { document } = await open('to‸tal-used + total', 'rs');
    provideRename([document]);
    await run('upperCase', { output });
    assert.equal(document.getText(), 'TOTAL-used + TOTAL');
  });

  it('says so if the name stays, or was in use', async () => {
    const { document } = await open('row‸Count + row_count', 'rs');
    provideRename([document]);
    assert.equal((await run('camelCase', { output })).status, 'unchanged');
    assert.match((await run('snakeCase', { output })).message, /"row_count" was in this file already/);
  });

  it('is repeated, and copied as a keybinding', async () => {
    const editor = await open('a‸B + aB + cD + cD', 'rs');
    provideRename([editor.document]);
    await run('snakeCase', { output });
    editor.selection = new vscode.Selection(0, 13, 0, 13);
    await run('repeat');
    assert.equal(editor.document.getText(), 'a_b + a_b + c_d + c_d');
    await run('copyAsKeybinding');
    assert.deepEqual(JSON.parse(await env.clipboard.readText()).args, { steps: ['snakeCase'], output });
  });

  it('says that there is no provider', async () => {
    const { document } = await open('row‸Count');
    const { status, message } = await run('snakeCase', { output });
    assert.match(message, /no rename provider for "plaintext"/);
    assert.deepEqual([status, document.getText()], ['failed', 'rowCount']);
  });

  it("gives the provider's reason for refusing", async () => {
    const refuse = () => Promise.reject(new Error('It is in a library.'));
    await refusesRename('row‸Count', 'snakeCase', /^Nothing was renamed: It is in a library/, {
      prepareRename: refuse,
    });
    await refusesRename('row‸Count', 'snakeCase', /It is in a library/, { provideRenameEdits: refuse });
  });

  it('refuses what is not one name, before or after', async () => {
    await refusesRename('row‸Count', 'kebabCase', /"row-count" is not one name/);
    await refusesRename('Ma‸tch', 'lowerCase', /"match" is a keyword/);
    await refusesRename('a‸B c‸D', 'snakeCase', /there are 2 carets/);
    await refusesRename('«aB + cD»', 'snakeCase', /the selection holds more/);
    await refusesRename('a + ‸ + b', 'snakeCase', /no name at the caret|^Nothing was renamed/);
  });

  it('changes nothing if a file is read-only', async () => {
    const other = (await open('rowCount', 'rs')).document;
    await configure('files.readonlyInclude', { [`**/${workspace.asRelativePath(other.uri)}`]: true });
    const { document } = await open('row‸Count', 'rs');
    provideRename([document, other]);
    assert.match((await run('snakeCase', { output })).message, /"\d+\.rs" is read-only/);
    assert.deepEqual([document.getText(), other.getText()], ['rowCount', 'rowCount']);
  });
});
