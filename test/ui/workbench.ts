import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { openPage } from '../../scripts/editor/browser.mjs';
import { startServer } from '../../scripts/editor/server.mjs';
import { CACHE, VSIX } from '../../scripts/project.mjs';
import { readMarkers } from '../markers';
import { decode, encode } from './probe/wire.cjs';

const PATIENCE_MILLISECONDS = 30_000;
const IS_MAC = process.platform === 'darwin';
const SETTINGS = {
  'workbench.editor.useModal': 'off',
  'editor.unusualLineTerminators': 'off',
  'editor.minimap.enabled': false,
  'workbench.reduceMotion': 'on',
};

/** The menu's placeholder. */
export const MENU = /^Find a transform/;
export const UNDO = 'ControlOrMeta+z';
export const MENU_KEY = IS_MAC ? 'Control+Alt+T' : 'Shift+Alt+T';

/** A fresh window of a real VS Code with the packaged extension installed, driven as a user drives it. */
export class Workbench {
  page;
  folder;
  userFolder;
  private socket;
  private listener;
  private readonly waiting = new Map();
  private made = 0;
  private cleanUps = [];
  private readonly changedSettings = new Set<string>();

  async start({ settings = {}, pageOptions = {}, asksForTrust = false } = {}) {
    const home = mkdtempSync(join(tmpdir(), 'textwright-'));
    this.folder = join(home, 'workspace');
    mkdirSync(this.folder);
    cpSync(join(__dirname, 'probe'), join(home, 'extensions/test.probe-0.0.0'), { recursive: true });
    this.listener = createServer((socket) => {
      this.socket = socket;
      createInterface(socket).on('line', (line) => this.waiting.get(decode(line).id)(decode(line)));
    }).listen(join(home, 'probe.sock'));

    const server = await startServer({
      home,
      vsix: VSIX,
      mode: 'browserTests',
      settings: { ...SETTINGS, ...settings },
      asksForTrust,
    });
    const { page, close } = await openPage(pageOptions);
    this.cleanUps = [
      close,
      server.stop,
      () => this.listener.close(),
      () => rmSync(home, { recursive: true, maxRetries: 5 }),
    ];
    this.page = page;
    this.userFolder = server.userFolder;
    await Promise.all([once(this.listener, 'connection'), page.goto(server.addressOf(this.folder))]);
    await this.call('execute', 'workbench.action.closeSidebar');
  }

  async stop() {
    for (const cleanUp of this.cleanUps) await cleanUp();
  }

  async reload() {
    void this.call('execute', 'workbench.action.reloadWindow').catch(() => {});
    await once(this.listener, 'connection');
  }

  /** Calls one of the functions in probe/probe.cjs. */
  async call(name, ...args) {
    const id = ++this.made;
    this.socket.write(encode({ id, name, args }));
    const { result, error } = await new Promise((resolve) => this.waiting.set(id, resolve));
    if (error) throw new Error(error);
    return result;
  }

  /** Opens a saved file with this text, whose markers say what is selected, and gives it the keyboard. */
  async open(marked, name = `text-${++this.made}.txt`) {
    const { text, selections } = readMarkers(marked);
    await this.call('open', this.save(text, name), selections);
    await this.sees(this.hasEditorFocus, true);
  }

  /** Writes a file in the workspace, and returns its path. */
  save(text, name) {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    return path;
  }

  /** Changes the user's settings until the test ends. */
  async configure(settings) {
    for (const [name, value] of Object.entries(settings)) {
      this.changedSettings.add(name);
      await this.call('configure', name, value);
    }
  }

  async reset() {
    await this.call('execute', 'workbench.action.closeQuickOpen');
    for (const name of this.changedSettings) await this.call('configure', name, undefined);
    this.changedSettings.clear();
    await this.call('closeAll');
    await this.call('execute', 'notifications.clearAll');
  }

  /** Waits until `read` gives the expected value, or one that matches it. */
  async sees(read, expected) {
    const deadline = Date.now() + PATIENCE_MILLISECONDS;
    for (;;) {
      try {
        const actual = await read.call(this);
        return expected instanceof RegExp ? assert.match(String(actual), expected) : assert.deepEqual(actual, expected);
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await this.page.evaluate('new Promise(requestAnimationFrame)');
      }
    }
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  /** Replaces what is in the input box, once the box is the one with this placeholder. */
  async type(placeholder, text) {
    await this.sees(this.placeholder, placeholder);
    await this.input.fill('');
    await this.page.keyboard.type(text);
  }

  /** Narrows the list by typing, and waits until the row with this label is the highlighted one. */
  async find(placeholder, text, label) {
    await this.type(placeholder, text);
    await this.sees(this.activeRow, label);
  }

  async choose(placeholder, label) {
    await this.find(placeholder, label, label);
    await this.press('Enter');
  }

  /** Moves the highlight down to the row with this label. */
  async goTo(label) {
    await this.sees(async () => {
      const row = await this.activeRow();
      if (row !== label) await this.press('ArrowDown');
      return row;
    }, label);
  }

  async runFromPalette(title) {
    await this.press('F1');
    await this.input.fill(`>${title}`);
    await this.sees(async () => (await this.rows()).includes(title), true);
    await this.goTo(title);
    await this.press('Enter');
  }

  /** Presses a button of the input box, of its title bar or of the highlighted row. */
  async pressButton(label) {
    await this.page.locator(`.quick-input-widget [aria-label^="${label}"]:visible`).first().click();
  }

  /** The extension has heard of a toggle once it has given the keyboard back to the box. */
  async pressToggle(label) {
    await this.pressButton(label);
    await this.page.locator('.quick-input-box input:focus').waitFor();
  }

  hasEditorFocus() {
    return this.page.locator('.editor-group-container .monaco-editor.focused').isVisible();
  }

  statusBar() {
    return this.page.locator('.statusbar').textContent();
  }

  get input() {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  async text() {
    return (await this.call('document')).text;
  }

  async placeholder() {
    return (await this.input.isVisible()) ? this.input.getAttribute('placeholder') : undefined;
  }

  async title() {
    return (await this.textsOf('.quick-input-title'))[0];
  }

  async inputMessage() {
    return (await this.textsOf('.quick-input-message'))[0];
  }

  rows() {
    return this.textsOf('.quick-input-list .quick-input-list-row:first-child .label-name');
  }

  async activeRow() {
    return (await this.textsOf('.quick-input-list .focused .quick-input-list-row:first-child .label-name'))[0];
  }

  async activeDetail() {
    return (await this.textsOf('.quick-input-list .focused .quick-input-list-label-meta'))[0];
  }

  notifications() {
    return this.textsOf('.notification-toast .notification-list-item-message');
  }

  /** What the preview draws in the editor: the struck-out texts, and the new ones beside them. */
  preview() {
    return this.page
      .locator('.editor-group-container .view-line span[class*="TextEditorDecorationType"]')
      .evaluateAll((spans) => {
        const drawn = { old: [], new: [] };
        for (const span of spans) {
          const { content } = getComputedStyle(span, '::after');
          if (content !== 'none') drawn.new.push(content.slice(1, -1).replaceAll('\u00a0', ' '));
          if (getComputedStyle(span).textDecorationLine === 'line-through')
            drawn.old.push(span.textContent.replaceAll('\u00a0', ' '));
        }
        return drawn;
      });
  }

  /** What Transform by Example draws beside the lines in view, each with its line's number: `4: does not fit`. */
  captions(part: 'results' | 'marks') {
    const spans = this.page.locator('.editor-group-container .view-line span[class*="TextEditorDecorationType"]');
    return spans.evaluateAll(
      (all, pseudo) =>
        all
          .flatMap((span) => {
            const { content } = getComputedStyle(span, pseudo);
            const { top } = span.closest('.view-line').style;
            const margins = [...span.closest('.monaco-editor').querySelectorAll('.margin-view-overlays > div')];
            const line = margins.find(({ style }) => style.top === top)?.textContent;
            return content === 'none' ? [] : `${line}: ${content.slice(1, -1).replaceAll('\u00a0', ' ')}`;
          })
          .sort((a, b) => parseFloat(a) - parseFloat(b)),
      part === 'results' ? '::before' : '::after',
    );
  }

  private async textsOf(selector) {
    const texts = await this.page.locator(`${selector}:visible`).allTextContents();
    return texts.map((text) => text.replaceAll('\u2060', '').trim());
  }
}

/** Gives the tests of a `describe` a window of their own, and empties it after each. */
export function useWorkbench(options = {}) {
  const workbench = new Workbench();
  before(function () {
    this.timeout(600_000);
    return workbench.start(options);
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed') await workbench.page.screenshot({ path: join(CACHE, 'last-failure.png') });
    await workbench.reset();
  });
  after(() => workbench.stop());
  return workbench;
}
