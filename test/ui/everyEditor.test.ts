// These also run in the oldest VS Code that the manifest allows.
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
