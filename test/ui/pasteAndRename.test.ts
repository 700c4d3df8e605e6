import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MENU, MENU_KEY, UNDO, useWorkbench } from './workbench';

/** The browser-hosted editor comes without TypeScript's server, so its built-in support is given ours. */
const tsdk = dirname(require.resolve('typescript'));

describe('pasting and renaming from the menu', () => {
  const ui = useWorkbench({
    settings: { 'typescript.tsdk': tsdk, 'typescript.disableAutomaticTypeAcquisition': true },
  });
  const onDisk = (name) => readFileSync(join(ui.folder, name), 'utf8');

  it("shows samples and a preview of the clipboard's text, and pastes the result", async () => {
    await ui.call('writeClipboard', 'row count');
    await ui.open('let ‸ = 1;');
    await ui.runFromPalette('Textwright: Paste Transformed…');
    await ui.find(MENU, 'snake', 'Snake Case');
    await ui.sees(ui.activeDetail, 'row_count');
    await ui.sees(ui.preview, { old: [], new: ['row_count'] });
    await ui.sees(ui.title, /the clipboard/);
    await ui.press('Enter');
    await ui.sees(ui.text, 'let row_count = 1;');
  });

  it('offers first to escape for the string at the caret', async () => {
    await ui.call('writeClipboard', 'say "{hi}"\n');
    await ui.open('greeting = f"‸"', 'greet.py');
    await ui.runFromPalette('Textwright: Paste Transformed…');
    await ui.sees(ui.activeRow, 'Escape for This String');
    await ui.press('Enter');
    await ui.sees(ui.text, String.raw`greeting = f"say \"{{hi}}\"\n"`);
  });

  it('asks for an option with no editor open, over a copy of the clipboard', async () => {
    await ui.call('writeClipboard', 'say "hi"');
    const outcome = ui.call('execute', 'textwright.escape', { input: 'clipboard', output: 'clipboard' });
    await ui.sees(() => ui.call('activeText'), 'say "hi"');
    await ui.sees(ui.title, /the clipboard → clipboard/);
    await ui.press('Enter');
    assert.equal((await outcome).status, 'delivered');
    assert.equal(await ui.call('readClipboard'), String.raw`say \"hi\"`);
    assert.deepEqual(await ui.call('tabs'), [[]]);
  });

  it("renames through TypeScript's own support, as one undo", async function () {
    this.timeout(180_000);
    const [declared, used] = [
      'export let rowCount = 1;\nconst label = "rowCount";\n',
      "import { rowCount } from './rows';\nrowCount + 1;\n",
    ];
    ui.save('{}', 'tsconfig.json');
    ui.save(used, 'use.ts');
    // Only the server that has loaded the whole project finds the error.
    await ui.open(`${declared.replace('rowC', 'row‸C')}missing;`, 'rows.ts');
    await ui.sees(() => ui.call('problems'), /Cannot find name 'missing'/);

    await ui.press(MENU_KEY);
    await ui.sees(async () => (await ui.rows()).slice(0, 4).includes('Rename Everywhere…'), true);
    await ui.find(MENU, 'rename everywhere', 'Rename Everywhere…');
    await ui.press('Enter');
    await ui.sees(ui.title, /→ rename everywhere/);
    await ui.choose(MENU, 'Snake Case');
    await ui.sees(ui.text, `${declared.replace('rowCount', 'row_count')}missing;`);
    await ui.sees(() => onDisk('use.ts'), used.replaceAll('rowCount', 'row_count'));

    await ui.press(UNDO);
    await ui.sees(ui.text, `${declared}missing;`);
    await ui.call('open', join(ui.folder, 'use.ts'), [[0, 0]]);
    await ui.sees(ui.text, used);
  });
});
