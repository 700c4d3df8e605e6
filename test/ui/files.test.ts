import assert from 'node:assert/strict';
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MENU, UNDO, useWorkbench } from './workbench';

describe('running on files', () => {
  const ui = useWorkbench();
  const onDisk = (...names) => names.map((name) => readFileSync(join(ui.folder, name), 'utf8'));
  const save = (files) => Object.entries(files).forEach(([name, text]) => ui.save(text, name));
  const runOnFiles = (argument) => ui.call('execute', 'textwright.runOnFiles', argument);
  const reviewed = (name) => ui.page.locator('.part.panel .monaco-list-row[aria-level="1"]', { hasText: name });
  const pressInReview = (name) => ui.page.locator('.part.panel .monaco-button', { hasText: name }).click();

  it('goes from the Explorer through the menu to a review, leaves a file out, and undoes the rest at once', async () => {
    save({ 'trees/a.txt': 'old oak\n', 'trees/b.txt': 'old elm\n', 'trees/c.txt': 'old yew\n', 'trees/d.png': '\0' });
    await ui.call('execute', 'workbench.view.explorer');
    await ui.call('execute', 'workbench.files.action.refreshFilesExplorer');
    await ui.page.locator('.explorer-folders-view .monaco-list-row', { hasText: 'trees' }).click({ button: 'right' });
    const item = ui.page.getByRole('menuitem', { name: 'Run on Files…' });
    await item.hover();
    await ui.press('Enter');
    await ui.find(MENU, 'title case', 'Title Case');
    await ui.sees(ui.activeDetail, /Old Oak/);
    await ui.sees(ui.title, /4 files, shown on a\.txt → review/);
    await ui.press('Enter');

    await ui.sees(ui.notifications, ['Skipped 1 file: trees/d.png (binary).']);
    await reviewed('b.txt').locator('.edit-checkbox').click();
    assert.deepEqual(onDisk('trees/a.txt'), ['old oak\n']);
    await ui.call('execute', 'notifications.clearAll');
    await pressInReview('Apply');
    await ui.sees(() => onDisk('trees/a.txt', 'trees/b.txt', 'trees/c.txt'), ['Old Oak\n', 'old elm\n', 'Old Yew\n']);
    await ui.sees(ui.statusBar, /Title Case: 2 files changed/);
    await ui.sees(() => ui.call('tabs'), [['a.txt']]);

    await ui.sees(ui.hasEditorFocus, true);
    await ui.press(UNDO);
    await ui.sees(() => ui.call('activeText'), 'old oak\n');
    await ui.call('open', join(ui.folder, 'trees/c.txt'), [[0, 0]]);
    await ui.sees(ui.text, 'old yew\n');
  });

  it('asks for the files from the palette, and changes nothing if the review is discarded', async () => {
    save({ 'deep/down/a.note': 'oak' });
    await ui.runFromPalette('Textwright: Run on Files…');
    await ui.sees(ui.placeholder, /^Choose the files/);
    await ui.find(/^Choose the files/, '*.note', '**/*.note');
    await ui.press('Enter');
    await ui.choose(MENU, 'Upper Case');
    await reviewed('a.note').waitFor();
    await pressInReview('Discard');
    await ui.sees(ui.statusBar, /Discarded/);
    assert.deepEqual([onDisk('deep/down/a.note'), await ui.call('tabs')], [['oak'], [[]]]);
  });

  it('applies nothing if a file is edited during the review', async () => {
    save({ 'edited/a.txt': 'oak' });
    await ui.open('‸elm', 'edited/b.txt');
    assert.equal((await runOnFiles({ files: 'edited', steps: ['upperCase'] })).status, 'delivered');
    await reviewed('b.txt').waitFor();
    await ui.call('setText', 'old elm');
    await pressInReview('Apply');
    await ui.page.getByRole('button', { name: 'OK' }).click();
    await ui.sees(ui.notifications, /edited\/b\.txt changed in the meantime/);
    assert.deepEqual([onDisk('edited/a.txt'), await ui.text()], [['oak'], 'old elm']);
  });

  it('can be cancelled', async () => {
    await ui.configure({ 'textwright.timeoutSeconds': 600 });
    save({ 'slow/a.txt': '1', 'slow/b.txt': `${'1'.repeat(60)}x` });
    const steps = [{ transform: 'replace', find: String.raw`^(\d+)*$`, regex: true, with: '' }];
    const outcome = runOnFiles({ files: 'slow', steps, output: 'replace' });
    await ui.sees(ui.notifications, /Replace: 2 of 2/);
    await ui.page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
    assert.deepEqual([(await outcome).status, onDisk('slow/a.txt')], ['cancelled', ['1']]);
  });

  it('skips a file without write permission, and follows no link', async () => {
    save({ 'guarded/a.txt': 'oak', 'guarded/b.txt': 'elm', 'elsewhere/c.txt': 'yew' });
    chmodSync(join(ui.folder, 'guarded/b.txt'), 0o444);
    mkdirSync(join(ui.folder, 'guarded/links'));
    symlinkSync(join(ui.folder, 'elsewhere'), join(ui.folder, 'guarded/links/folder'));
    const { message } = await runOnFiles({ files: 'guarded', steps: ['upperCase'], output: 'replace' });
    assert.match(message, /guarded\/b\.txt \(read-only\)/);
    assert.deepEqual(onDisk('guarded/a.txt', 'guarded/b.txt', 'elsewhere/c.txt'), ['OAK', 'elm', 'yew']);
  });
});
