import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MENU, MENU_KEY, useWorkbench } from './workbench';

describe('finding a row in the menu', () => {
  const ui = useWorkbench();
  const openOn = async (text, name = undefined) => {
    await ui.open(text, name);
    await ui.press(MENU_KEY);
    await ui.sees(ui.placeholder, MENU);
  };

  it('runs the row for the whole phrase when Enter follows fast typing at once', async () => {
    const runs = [
      ['sort lines descending', 'a\nc\nb', 'c\nb\na'],
      ['base64 decode', 'dGVh', 'tea'],
      ['remove duplicates', 'é\n\né', 'é\n'],
      ['md5', 'tea', '7239ea2b5dc943f61f3c0a0276c20974'],
      ['upper case first letter', 'tea', 'Tea'],
    ];
    for (const [phrase, text, result] of runs) {
      await openOn(text);
      await ui.page.keyboard.type(`${phrase}\n`);
      await ui.sees(ui.text, result);
    }
  });

  it('runs a choice without asking, and shows no search words', async () => {
    await openOn('Write to ana@example.org or see https://example.org.');
    await ui.find(MENU, 'get all emails', 'Extract E-mail Addresses');
    await ui.sees(ui.activeDetail, 'ana@example.org');
    assert.equal(await ui.page.locator('.quick-input-list .focused .label-description:visible').count(), 0);
    await ui.press('Enter');
    await ui.sees(ui.text, 'ana@example.org');
  });

  it('puts first what suits the text', async () => {
    await openOn('token: «eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiJhZGEifQ.c2ln»');
    await ui.sees(ui.activeRow, 'Decode JWT');
    await ui.press('Escape');
    await openOn('total = row_‸count + 1', 'sum.py');
    await ui.sees(ui.activeDetail, 'rowCount');
  });

  it('says when nothing fits, and offers Transform by Example', async () => {
    await openOn('text');
    await ui.find(MENU, 'qwzx jjkk', 'Transform by Example…');
    await ui.page.getByText('Nothing else fits').waitFor();
  });

  it('finds one saved pipeline among thousands, by its words in any order', async () => {
    const others = Array.from({ length: 3000 }, (_, index) => [`Job ${index}`, { steps: ['trim'] }]);
    const pipelines = { ...Object.fromEntries(others), 'Shout the guest list': { steps: ['upperCase'] } };
    await ui.configure({ 'textwright.pipelines': pipelines });
    await openOn('ana');
    await ui.find(MENU, 'guests shouting', 'Shout the guest list');
    await ui.press('Enter');
    await ui.sees(ui.text, 'ANA');
  });

  it('reaches Options and Add to Pipeline by the keys that it names', async () => {
    await openOn('«a b»');
    assert.match(await ui.placeholder(), /Alt\+O.*Alt\+A/);
    await ui.find(MENU, 'slug', 'Slug');
    await ui.press('Alt+O');
    await ui.sees(ui.placeholder, /Choose an option/);
    await ui.pressButton('Back');
    await ui.sees(ui.activeRow, 'Slug');
    await ui.press('Alt+A');
    await ui.sees(ui.activeRow, 'Apply 1 Step');
  });

  it("shows the user's own key in a row", async () => {
    const bindings = [{ key: 'ctrl+alt+9', command: 'textwright.slug' }];
    writeFileSync(join(ui.userFolder, 'keybindings.json'), JSON.stringify(bindings));
    await openOn('«a b»');
    await ui.find(MENU, 'slug', 'Slug');
    await ui.page.getByText('Ctrl+Alt+9').waitFor();
  });

  it('asks what to surround lines with, and only for the side that was asked for', async () => {
    await openOn('a\nb');
    await ui.choose(MENU, 'Surround Lines…');
    await ui.type('Before', '<');
    await ui.press('Enter');
    await ui.type('After', '>');
    await ui.press('Enter');
    await ui.sees(ui.text, '<a>\n<b>');

    await openOn('a\nb');
    await ui.find(MENU, 'append text', 'Add a Suffix to Each Line…');
    await ui.press('Enter');
    await ui.type('After', ';');
    await ui.press('Enter');
    await ui.sees(ui.text, 'a;\nb;');
  });

  it("lists a table's own columns to tick", async () => {
    await openOn('name,city,age\nAna,Lima,31\n', 'people.csv');
    await ui.choose(MENU, 'Keep Fields…');
    await ui.sees(ui.rows, ['name', 'city', 'age']);
    for (const column of ['name', 'age'])
      await ui.page.locator('.quick-input-list').getByText(column, { exact: true }).click();
    await ui.page.getByRole('button', { name: 'OK', exact: true }).click();
    await ui.sees(ui.text, 'name,age\nAna,31\n');
  });
});
