import assert from 'node:assert/strict';
import { MENU, MENU_KEY, useWorkbench } from './workbench';

describe("under people's own settings", () => {
  const ui = useWorkbench();

  describe('a save on losing the focus, which edits the file,', () => {
    const begin = async (text, name) => {
      await ui.configure({
        'files.autoSave': 'onFocusChange',
        'files.insertFinalNewline': true,
        'files.trimTrailingWhitespace': true,
      });
      await ui.open(text, name);
      await ui.page.keyboard.type('two');
      await ui.press('Shift+Home');
      await ui.sees(() => ui.call('selectedText'), 'two');
    };

    it('does not stop the menu or its preview', async () => {
      await begin('one  \n‸');
      await ui.press(MENU_KEY);
      await ui.sees(ui.text, 'one\ntwo\n');
      await ui.find(MENU, 'upper case', 'Upper Case');
      await ui.sees(ui.preview, { old: ['two'], new: ['TWO'] });
      await ui.press('Enter');
      await ui.sees(ui.text, 'one\nTWO\n');
    });

    it('does not stop a review, which shows the text as it is', async () => {
      await begin('one  \n‸');
      await ui.call('execute', 'textwright.upperCase', { output: 'diff' });
      await ui.sees(() => ui.call('activeText'), 'one\nTWO\n');
      assert.equal((await ui.call('execute', 'textwright.applyReview')).status, 'changed');
      assert.equal(await ui.text(), 'one\nTWO\n');
    });
  });

  it('a half-built pipeline outlasts the deletion of the selected lines', async () => {
    await ui.open('one\ntwo\n«three\nfour»');
    void ui.call('execute', 'textwright.buildPipeline');
    await ui.choose(/./, 'Upper Case');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
    await ui.call('deleteLines', 1, 4);
    await ui.choose(/./, 'Reverse Lines');
    await ui.sees(ui.activeRow, 'Apply 2 Steps');
    await ui.press('Enter');
    await ui.sees(ui.notifications, /selected text is gone/);
    assert.equal(await ui.text(), 'one\n');
    await ui.open('a\nb');
    await ui.call('execute', 'textwright.repeat');
    assert.equal(await ui.text(), 'B\nA');
  });

  it('a locked file stays as it is when a run is taken up from another tab', async () => {
    await ui.configure({ 'files.readonlyInclude': { '**/locked.txt': true } });
    await ui.open('one_two\n‸', 'locked.txt');
    await ui.call('execute', 'textwright.camelCase');
    await ui.call('execute', 'workbench.action.keepEditor');
    await ui.call('openAnyFile', ui.save('other', 'other.txt'));
    await ui.page.getByRole('button', { name: 'Run on the Whole Document' }).click();
    await ui.sees(ui.notifications, /read-only/);
    assert.equal(await ui.text(), 'one_two\n');
  });

  it('the menu finds one among thousands of pipelines', async () => {
    const pipelines = Array.from({ length: 3000 }, (_, index) => [`Job ${index}`, { steps: ['reverse'] }]);
    await ui.configure({ 'textwright.pipelines': Object.fromEntries(pipelines) });
    await ui.open('ab');
    await ui.press(MENU_KEY);
    await ui.choose(MENU, 'Job 2999');
    await ui.sees(ui.text, 'ba');
  });

  it('an outcome is a notification for a screen reader, and for no one else', async () => {
    await ui.open('a');
    await ui.call('execute', 'textwright.upperCase');
    await ui.configure({ 'editor.accessibilitySupport': 'on' });
    await ui.call('execute', 'textwright.lowerCase');
    await ui.sees(() => ui.page.locator('.monaco-aria-container').textContent(), /Lower Case: 1 line changed/);
    assert.deepEqual(await ui.notifications(), ['Lower Case: 1 line changed.']);
  });

  describe('the preview pane', () => {
    const SORTED = /apple.*fig.*pear/;
    const pane = () => ui.page.locator('.monaco-editor[data-uri^="textwright-preview"]');
    /** The lines that lie within the pane's box. The editor also draws some beyond it. */
    const inSight = () =>
      pane().evaluate((editor) => {
        const box = editor.getBoundingClientRect();
        return [...editor.querySelectorAll('.view-line')]
          .map((line) => ({ text: line.textContent, place: line.getBoundingClientRect() }))
          .filter(({ place }) => place.top >= box.top - 1 && place.bottom <= box.bottom + 1)
          .sort((a, b) => a.place.top - b.place.top)
          .map(({ text }) => text)
          .join(' ');
      });
    const preview = async (name = 'fruit.txt') => {
      await ui.open('pear\napple\nfig\n', name);
      await ui.press(MENU_KEY);
      await ui.find(MENU, 'sort lines', 'Sort Lines');
    };

    it('shows its result below the text', async () => {
      await ui.configure({ 'workbench.editor.openSideBySideDirection': 'down' });
      await preview();
      await ui.sees(inSight, SORTED);
    });

    it('shows each result in a short group', async () => {
      await ui.configure({ 'editor.lineHeight': 60 });
      await preview();
      await ui.sees(inSight, SORTED);
      await ui.find(MENU, 'reverse lines', 'Reverse Lines');
      await ui.sees(inSight, /fig.*apple.*pear/);
    });

    it("has the result's colours, and no line numbers", async () => {
      await preview('fruit.py');
      await ui.sees(() => ui.call('languages'), ['python', 'python']);
      await ui.sees(() => pane().locator('.line-numbers').count(), 0);
    });

    it('leaves no empty group behind', async () => {
      await ui.configure({ 'workbench.editor.closeEmptyGroups': false });
      await preview();
      await ui.sees(inSight, SORTED);
      await ui.press('Escape');
      await ui.sees(() => ui.call('tabs'), [['fruit.txt']]);
    });

    it('closes no tab to make room under the editor limit', async () => {
      await ui.configure({ 'workbench.editor.limit.enabled': true, 'workbench.editor.limit.value': 1 });
      await preview();
      await ui.sees(ui.title, /no room for a preview/);
      assert.deepEqual(await ui.call('tabs'), [['fruit.txt']]);
      await ui.press('Enter');
      await ui.sees(ui.text, 'apple\nfig\npear\n');
    });
  });
});

describe('on a Mac', () => {
  const userAgent = 'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 Chrome/140.0.0.0 Safari/537.36';
  const ui = useWorkbench({ pageOptions: { userAgent } });

  it('the menu has two keys, which no other command has', async () => {
    await ui.call('execute', 'workbench.action.openDefaultKeybindingsFile');
    await ui.sees(() => ui.call('activeText'), /textwright\.pick/);
    const bound = (await ui.call('activeText')).matchAll(/"(?:ctrl\+alt|shift\+alt\+cmd)\+t[" ].*"command": "(.*?)"/g);
    assert.deepEqual(
      Array.from(bound, ([, command]) => command),
      ['textwright.pick', 'textwright.pick'],
    );
    await ui.open('a');
    await ui.press('Shift+Alt+Meta+T');
    await ui.sees(ui.placeholder, MENU);
  });
});
