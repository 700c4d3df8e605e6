import assert from 'node:assert/strict';
import { MENU, MENU_KEY, UNDO, useWorkbench } from './workbench';

const NOTHING_DRAWN = { old: [], new: [] };

describe('the menu', () => {
  const ui = useWorkbench();

  it('shows a slug in its row, applies it, and one undo takes it back', async () => {
    await ui.open('On «Crème Brûlée Day» we bake.');
    assert.equal(await ui.call('isActive'), false);
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'slug', 'Slug');
    await ui.sees(ui.activeDetail, 'creme-brulee-day');
    await ui.press('Enter');
    await ui.sees(ui.text, 'On creme-brulee-day we bake.');
    await ui.sees(ui.statusBar, /Slug: 1 line changed/);
    await ui.press(UNDO);
    await ui.sees(ui.text, 'On Crème Brûlée Day we bake.');
  });

  it('lists recent ones first, and finds rows by their search words', async () => {
    await ui.open('é');
    await ui.call('execute', 'textwright.swapCase');
    await ui.press(MENU_KEY);
    await ui.sees(ui.activeRow, 'Swap Case');
    await ui.find(MENU, 'permalink', 'Slug');
    await ui.find(MENU, 'uppercase', 'Upper Case');
    await ui.find(MENU, 'accent', 'Remove Diacritics');
  });

  it("keeps the user's text from becoming an icon", async () => {
    await ui.open('«$(BUG) X»');
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'lower case', 'Lower Case');
    await ui.sees(ui.activeDetail, '$(bug) x');
  });

  it('previews in place without touching the document, and Escape leaves no trace', async () => {
    await ui.open('keep «Crème Brûlée» too');
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'slug', 'Slug');
    await ui.sees(ui.preview, { old: ['Crème Brûlée'], new: ['creme-brulee'] });
    await ui.sees(ui.title, 'Textwright: the selection · 1 line would change');
    await ui.find(MENU, 'upper case', 'Upper Case');
    await ui.sees(ui.preview, { old: ['Crème Brûlée'], new: ['CRÈME BRÛLÉE'] });
    await ui.press('Escape');
    await ui.sees(ui.preview, NOTHING_DRAWN);
    assert.deepEqual(await ui.call('document'), { text: 'keep Crème Brûlée too', isDirty: false, version: 1 });
  });

  it('previews moved lines beside the text, and Escape closes that', async () => {
    await ui.open('pear\napple\nfig\n', 'fruit.txt');
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'sort lines', 'Sort Lines');
    await ui.sees(async () => (await ui.call('visibleTexts'))[1], /\napple\nfig\npear\n$/);
    await ui.press('Escape');
    await ui.sees(() => ui.call('tabs'), [['fruit.txt']]);
    assert.equal((await ui.call('document')).version, 1);
  });

  it('says when the preview is of a part of the text', async () => {
    await ui.open('some words\n'.repeat(100_000));
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'upper case', 'Upper Case');
    await ui.sees(ui.title, 'Textwright: the whole document · preview of part of the text only');
    await ui.sees(async () => (await ui.preview()).new[0], 'SOME WORDS');
  });

  it('draws no preview once the setting is off', async () => {
    await ui.call('configure', 'textwright.preview', false);
    await ui.open('«abc»');
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'upper case', 'Upper Case');
    await ui.sees(ui.title, 'Textwright: the selection');
    assert.deepEqual(await ui.preview(), NOTHING_DRAWN);
    await ui.call('configure', 'textwright.preview', undefined);
  });

  it('changes the scope and the output from its buttons', async () => {
    await ui.open('one\ntwo ‸words\n');
    await ui.press(MENU_KEY);
    await ui.pressButton('Scope');
    await ui.choose(/What to act on/, 'Line');
    await ui.sees(ui.placeholder, MENU);
    await ui.pressButton('Output');
    await ui.choose(/Where the result goes/, 'Diff');
    await ui.choose(MENU, 'Slug');
    await ui.page.getByRole('button', { name: 'Apply the Reviewed Change' }).click();
    await ui.sees(ui.text, 'one\ntwo-words\n');
  });

  it("opens a row's optional settings from its button", async () => {
    await ui.open('«a b»');
    await ui.press(MENU_KEY);
    await ui.find(MENU, 'slug', 'Slug');
    await ui.pressButton('Options');
    await ui.choose(/Choose an option/, 'Separator');
    await ui.type('Separator', '+');
    await ui.sees(async () => (await ui.preview()).new, ['+']);
    await ui.press('Enter');
    await ui.sees(ui.activeRow, 'Done');
    await ui.press('Enter');
    await ui.sees(ui.text, 'a+b');
  });

  it("is in the editor's context menu, until a setting hides it", async () => {
    const entries = async () => {
      await ui.press('Shift+F10');
      await ui.page.getByRole('menuitem', { name: 'Paste' }).waitFor();
      const found = await ui.page.getByRole('menuitem', { name: 'Textwright' }).count();
      await ui.press('Escape');
      return found;
    };
    await ui.open('«abc»');
    await ui.sees(entries, 1);
    await ui.call('configure', 'textwright.contextMenu', false);
    await ui.sees(entries, 0);
  });
});
