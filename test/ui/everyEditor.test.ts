// These also run in the oldest VS Code that the manifest allows.
import assert from 'node:assert/strict';
import { MENU, MENU_KEY, useWorkbench } from './workbench';

describe('in every editor', () => {
  const ui = useWorkbench();

  it('the menu finds a transform, previews it and runs it', async () => {
    await ui.open('«Crème Brûlée»');
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'slug', 'Slug');
    await ui.sees(ui.preview, { old: ['Crème Brûlée'], new: ['creme-brulee'] });
    await ui.press('Enter');
    await ui.sees(ui.text, 'creme-brulee');
  });

  it("a prompt has Find's toggles, in the box or in its title bar", async () => {
    await ui.open('Cat, cat, category');
    void ui.call('execute', 'textwright.replace', { with: 'dog' });
    await ui.type('Find', 'cat');
    await ui.pressButton('Match Case');
    await ui.sees(async () => (await ui.preview()).old[0], /^Cat/);
    await ui.pressButton('Match Whole Word');
    await ui.sees(async () => (await ui.preview()).old, ['Cat, cat']);
    await ui.press('Enter');
    await ui.sees(ui.text, 'dog, dog, category');
  });

  it('Transform by Example shows its results, and its key opens a further example', async () => {
    await ui.open('1200\n85\nnone');
    void ui.call('execute', 'textwright.byExample');
    await ui.type('1200', '1,200.00');
    await ui.sees(() => ui.captions('results'), ['1: 1,200.00', '2: 85.00']);
    await ui.press('Alt+ArrowDown');
    await ui.type('none', '-\n');
    await ui.sees(ui.text, '1,200.00\n85.00\n-');
  });

  describe('the installed package', () => {
    const view = () => ui.page.frameLocator('iframe.webview:visible').frameLocator('#active-frame');

    it('has a page whose links all lead somewhere, with no broken picture', async () => {
      await ui.call('execute', 'extension.open', 'textwright.textwright');
      await view().getByRole('heading', { name: 'Recipes', exact: true }).waitFor();
      const broken = await view()
        .locator('img, a:not([id])')
        .evaluateAll((all) =>
          all
            .filter((element) => {
              const target = element.getAttribute('href') ?? '';
              return !target.startsWith('https:') && !document.getElementById(target.slice(1));
            })
            .map(({ outerHTML }) => outerHTML),
        );
      assert.deepEqual(broken, []);
    });

    it('has the pictures in its walkthrough', async () => {
      const category = 'textwright.textwright#gettingStarted';
      // A narrow walkthrough leaves out its pages.
      await ui.call('execute', 'workbench.action.closeSidebar');
      await ui.call('execute', 'workbench.action.openWalkthrough', category);
      for (const step of ['example', 'menu']) {
        await ui.page.locator(`.getting-started-step[data-step-id="${category}#${step}"]`).click();
        const picture = view().locator(`img[src$="${step === 'menu' ? 'preview' : step}.png"]`);
        await ui.sees(() => picture.evaluate(({ naturalWidth }) => naturalWidth > 0), true);
      }
    });
  });

  it('a review marks a change of whitespace, and keeps the colours where there is none', async () => {
    const marks = () => ui.page.locator('.monaco-diff-editor .char-delete').count();
    await ui.open('  one\ntwo  \n', 'spaces.js');
    await ui.call('execute', 'textwright.trimLines', { output: 'diff' });
    await ui.sees(async () => (await marks()) >= 2, true);
    await ui.sees(async () => (await ui.call('setting', 'diffEditor.ignoreTrimWhitespace')).globalValue, undefined);
    await ui.call('execute', 'textwright.discardReview');
    await ui.call('execute', 'textwright.upperCase', { output: 'diff' });
    await ui.sees(() => ui.call('languages'), ['javascript', 'javascript']);
  });

  it('a command from the commit box leaves the file behind it alone', async () => {
    await ui.open('the ‸file');
    await ui.call('openCommitBox', 'a message');
    await ui.page.locator('.scm-editor .view-line', { hasText: 'message' }).click();
    await ui.runFromPalette('Textwright: Upper Case');
    await ui.sees(ui.notifications, /cannot work in the commit box/);
    await ui.sees(ui.text, 'the file');

    await ui.call('execute', 'workbench.action.focusActiveEditorGroup');
    await ui.sees(ui.hasEditorFocus, true);
    await ui.runFromPalette('Textwright: Pascal Case');
    await ui.sees(ui.text, 'the File');
  });
});
