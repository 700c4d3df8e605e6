import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, refuses, run, RUNAWAY_REGEX, RUNAWAY_TEXT, turns } from './editor';

const { commands } = vscode;

/** It fails to match `SLOW_TEXT`'s digits only after some seconds, which is time enough to interfere. */
const SLOW = { find: `${RUNAWAY_REGEX}|x`, regex: true, with: 'y' };
const SLOW_TEXT = `${'1'.repeat(26)}x`;

/** By the host's next turn a command has begun, and what the test sends then reaches the window before its result. */
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

describe('work in the worker', () => {
  before(() => vscode.extensions.getExtension('textwright.textwright').activate());

  it("runs a user's regex", () =>
    turns('«a1 b22»', 'replace', { find: '\\d+', regex: true, with: '<$&>' }, '«a<1> b<22>»'));

  it('runs on a large text, with the libraries that load late', async () => {
    const { document } = await open('Crème 北京\n'.repeat(20_000));
    await run('slug');
    assert.isTrue(document.getText() === 'creme-bei-jing\n'.repeat(20_000));
  });

  it('runs each converter, with its library', async () => {
    const words = 'tide '.repeat(60_000).trim();
    for (const [text, steps] of [
      [
        JSON.stringify({ a: words.match(/.{1,1000}/g) }),
        ['jsonToYaml', 'yamlToJson', 'jsonToToml', 'tomlToJson', 'repairJson', 'minifyJson'],
      ],
      [`<a><b>${words}</b></a>`, ['formatXml', 'minifyXml']],
      [`# ${words}`, ['markdownToHtml', 'htmlToMarkdown']],
    ]) {
      const { document } = await open(text);
      const { message } = await run('run', { steps: [...steps, 'upperCase'] });
      assert.isTrue(document.getText() === text.toUpperCase(), `${steps}: ${message}`);
    }
  });

  it('stops at the time limit, and the next command works', async () => {
    await configure('timeoutSeconds', 0.3);
    await refuses(RUNAWAY_TEXT, 'replace', { find: RUNAWAY_REGEX, regex: true, with: '' }, /time limit of 0.3 seconds/);
    await refuses(RUNAWAY_TEXT, 'upperCase', { within: RUNAWAY_REGEX }, /time limit/);
    await turns('«ab»', 'upperCase', { within: 'b' }, '«aB»');
  });

  describe('that takes a while', () => {
    const start = async (text = SLOW_TEXT, begin = () => run('replace', SLOW), prepare?) => {
      await configure('timeoutSeconds', 60);
      const editor = await open(text);
      await prepare?.(editor);
      const outcome = begin();
      await nextTurn();
      return { editor, document: editor.document, outcome };
    };

    it('is not applied after typing', async () => {
      const { editor, document, outcome } = await start();
      await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'typed '));
      assert.match((await outcome).message, /document changed/);
      assert.equal(document.getText(), `typed ${SLOW_TEXT}`);
    });

    it('is done again after a save that edits the document', async () => {
      await configure('files.insertFinalNewline', true);
      const type = (editor) => editor.edit((builder) => builder.insert(new vscode.Position(0, 0), '1'));
      const { document, outcome } = await start(SLOW_TEXT.slice(1), undefined, type);
      await document.save();
      assert.equal((await outcome).status, 'changed');
      assert.equal(document.getText(), `${SLOW_TEXT.replace('x', 'y')}\n`);
    });

    const locks = {
      'by files.readonlyInclude': () => configure('files.readonlyInclude', { '*.txt': true }),
      'for the session': () => commands.executeCommand('workbench.action.files.setActiveEditorReadonlyInSession'),
    };
    for (const [name, lock] of Object.entries(locks)) {
      it(`leaves alone a file out of view that is locked ${name}`, async () => {
        const { document, outcome } = await start(SLOW_TEXT, undefined, lock);
        await open('other', 'md');
        assert.match((await outcome).message, /read-only/);
        assert.equal(document.getText(), SLOW_TEXT);
        assert.equal(vscode.window.activeTextEditor.document.getText(), SLOW_TEXT.replace('x', 'y'));
      });
    }

    it('lands in its own document after a switch of editors, and holds up no other', async () => {
      const { document, outcome } = await start();
      await turns('«x»', 'upperCase', { within: 'x' }, '«X»');
      assert.equal((await outcome).status, 'changed');
      assert.equal(document.getText(), SLOW_TEXT.replace('x', 'y'));
      assert.equal(vscode.window.activeTextEditor.document.getText(), 'X');
    });

    it('sets the line ending of a document that is out of view', async () => {
      const steps = [
        { transform: 'replace', ...SLOW },
        { transform: 'normalizeLineBreaks', to: 'crlf' },
      ];
      const { document, outcome } = await start(`a\n${SLOW_TEXT}`, () => run('run', { steps }));
      await open('other');
      assert.equal((await outcome).status, 'changed');
      assert.equal(document.getText(), `a\r\n${SLOW_TEXT.replace('x', 'y')}`);
    });

    it('is dropped after the tab is closed', async () => {
      const { outcome } = await start();
      await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      assert.match((await outcome).message, /was closed|document changed/);
      assert.isEmpty(vscode.window.tabGroups.activeTabGroup.tabs);
      await turns('«a»', 'upperCase', {}, '«A»');
    });

    it('is not followed by a second command whose selection has moved since', async () => {
      const { document, outcome } = await start();
      const second = run('upperCase');
      await nextTurn();
      await commands.executeCommand('cursorRight');
      assert.equal((await outcome).status, 'changed');
      assert.match((await second).message, /selection moved/);
      assert.equal(document.getText(), SLOW_TEXT.replace('x', 'y'));
    });

    it('is followed by a second command on the same document', async () => {
      const { document, outcome } = await start();
      await Promise.all([outcome, run('upperCase')]);
      assert.equal(document.getText(), SLOW_TEXT.replace('x', 'Y'));
    });
  });
});
