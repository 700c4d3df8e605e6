import assert from 'node:assert/strict';
import { MENU, MENU_KEY, useWorkbench } from './workbench';

const RUNAWAY_REGEX = String.raw`^(\d+)*$`;
const RUNAWAY_TEXT = `${'1'.repeat(60)}x`;

describe('prompts and messages', () => {
  const ui = useWorkbench();

  it('ask for what is missing, with the toggles of Find, a preview and Back', async () => {
    await ui.open('Cat, cat, category');
    await ui.runFromPalette('Textwright: Replace…');
    await ui.type('Find', 'cat');
    await ui.pressToggle('Match Case');
    await ui.pressToggle('Match Whole Word');
    await ui.sees(async () => (await ui.preview()).old, ['Cat', 'cat']);
    await ui.press('Enter');
    await ui.sees(ui.placeholder, 'With');
    await ui.pressButton('Back');
    await ui.sees(ui.placeholder, 'Find');
    assert.equal(await ui.input.inputValue(), 'cat');
    await ui.press('Enter');
    await ui.type('With', String.raw`$1\t`);
    await ui.press('Enter');
    await ui.sees(ui.text, '$1\t, $1\t, category');
  });

  it('offer the last value again, and Escape changes nothing', async () => {
    await ui.open('a\nb');
    await ui.runFromPalette('Textwright: Join Lines…');
    await ui.type('Separator', ' | ');
    await ui.press('Enter');
    await ui.sees(ui.text, 'a | b');

    await ui.open('c\nd');
    const outcome = ui.call('execute', 'textwright.join');
    await ui.sees(ui.placeholder, 'Separator');
    assert.equal(await ui.input.inputValue(), ' | ');
    await ui.press('Escape');
    assert.equal((await outcome).status, 'cancelled');
    assert.equal((await ui.call('document')).version, 1);
  });

  it('give the reason while a value is wrong, and survive a runaway regex', async () => {
    await ui.open(RUNAWAY_TEXT);
    await ui.runFromPalette('Textwright: Extract Matches…');
    await ui.sees(async () => (await ui.rows()).includes('emails'), true);
    await ui.choose(/./, 'a regex…');
    await ui.type('Find', '(x');
    await ui.sees(ui.inputMessage, /not valid: unterminated group/);
    await ui.type('Find', RUNAWAY_REGEX);
    await ui.sees(ui.inputMessage, /too slow to preview/);
    await ui.type('Find', 'x');
    await ui.press('Enter');
    await ui.sees(ui.text, 'x');
  });

  it('take pairs from the clipboard', async () => {
    await ui.call('writeClipboard', 'red\tblue, navy\ncat\tdog\n');
    await ui.open('red cat');
    await ui.press(MENU_KEY);
    await ui.choose(MENU, 'Replace Many…');
    await ui.pressButton('Take from the Clipboard');
    await ui.sees(() => ui.input.inputValue(), String.raw`red=blue\, navy, cat=dog`);
    await ui.press('Enter');
    await ui.sees(ui.text, 'blue, navy dog');
  });

  describe('that wait while the user goes elsewhere', () => {
    const begin = async () => {
      await ui.open('red\n«a red cat»');
      await ui.runFromPalette('Textwright: Remove Words…');
      await ui.type('Words', 'red');
    };

    it('act on what was selected at first', async () => {
      await begin();
      await ui.call('execute', 'editor.action.selectAll');
      await ui.call('openAnyFile', ui.save('other', 'other.txt'));
      await ui.input.press('Enter');
      await ui.sees(() => ui.call('activeText'), 'red\na cat');
    });

    it('leave a changed document alone, and can be repeated', async () => {
      await begin();
      await ui.call('setText', 'one red\nred two');
      await ui.input.press('Enter');
      await ui.sees(ui.notifications, /document changed/);
      assert.equal(await ui.text(), 'one red\nred two');
      await ui.call('execute', 'textwright.repeat', { scope: 'document' });
      assert.equal(await ui.text(), 'one\ntwo');
    });
  });

  it('compare with the clipboard, let the user tick what to ignore, and open a diff', async () => {
    const verdict = async () => /^(Equal|Different)/m.exec((await ui.call('visibleTexts')).join('\n'))[0];
    await ui.call('writeClipboard', 'CAFÉ');
    await ui.open('«café»');
    await ui.runFromPalette('Textwright: Compare Texts…');
    await ui.choose(/./, 'Clipboard');
    await ui.sees(verdict, 'Different');

    await ui.page.getByRole('button', { name: 'Choose What to Ignore' }).click();
    await ui.page.getByText('Letter case').click();
    await ui.page.getByRole('button', { name: 'OK', exact: true }).click();
    await ui.sees(verdict, 'Equal');

    await ui.page.getByRole('button', { name: 'Open Diff' }).click();
    await ui.sees(() => ui.call('activeText'), 'CAFÉ');
  });

  it('link a report to its lines', async () => {
    await ui.open('plain\nplain\ncafé');
    await ui.call('execute', 'textwright.check', { preset: 'ascii' });
    await ui.page
      .locator('.detected-link')
      .first()
      .click({ modifiers: ['ControlOrMeta'] });
    await ui.sees(() => ui.call('caretLine'), 3);
  });

  it('show progress whose Cancel ends the work, and the next command works', async () => {
    await ui.call('configure', 'textwright.timeoutSeconds', 600);
    await ui.open(RUNAWAY_TEXT);
    const outcome = ui.call('execute', 'textwright.upperCase', { within: RUNAWAY_REGEX });
    await ui.page.getByRole('button', { name: 'Cancel' }).click();
    assert.equal((await outcome).status, 'cancelled');
    assert.equal(await ui.text(), RUNAWAY_TEXT);
    await ui.call('execute', 'textwright.upperCase', { within: 'x' });
    assert.equal(await ui.text(), RUNAWAY_TEXT.toUpperCase());
  });

  it('offer the whole document when nothing is at the caret', async () => {
    await ui.open('oneTwo ‸ threeFour');
    await ui.call('execute', 'textwright.snakeCase');
    await ui.page.getByRole('button', { name: 'Run on the Whole Document' }).click();
    await ui.sees(ui.text, /^one_two.+three_four$/);
  });

  it("keep the user's text from becoming a link", async () => {
    const link = '[here](command:noop)';
    await ui.open('text');
    await ui.call('execute', 'textwright.run', { steps: [link] });
    await ui.sees(async () => (await ui.notifications())[0]?.includes(link), true);
    assert.equal(await ui.page.locator('.notification-list-item-message a').count(), 0);
  });

  it('name the size of a file that VS Code hides from extensions', async () => {
    await ui.call('configure', 'workbench.editorLargeFileConfirmation', 1000);
    await ui.call('openAnyFile', ui.save('a line of a very large log\n'.repeat(2_200_000), 'large.log'));
    await ui.page.getByText('very').first().waitFor();
    assert.match((await ui.call('execute', 'textwright.upperCase')).message, /above 50 MB/);
  });
});
