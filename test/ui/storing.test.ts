import assert from 'node:assert/strict';
import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { useWorkbench } from './workbench';

const COMMON = { transform: 'combineLines', operation: 'intersection' };
const COMMENTED = `{
  "workbench.editor.useModal": "off",
  // Above the setting
  "textwright.pipelines": {
    // For headings
    "Tidy": { "steps": ["trim" /* first */] } // beside Tidy
  }
}
`;

describe('what is stored', () => {
  const ui = useWorkbench();
  const lastRun = async () => {
    await ui.call('execute', 'textwright.copyAsKeybinding');
    return JSON.parse(await ui.call('readClipboard')).args;
  };

  it('is where a second text is, and the preview reads it', async () => {
    await ui.call('writeClipboard', 'elm');
    await ui.open('oak', 'lists/trees.txt');
    await ui.call('execute', 'workbench.action.keepEditor');
    for (const [row, from, result] of [
      ['Clipboard', 'clipboard', 'elm'],
      ['trees.txt', 'lists/trees.txt', 'oak'],
    ]) {
      await ui.open('oak\nelm');
      const outcome = ui.call('execute', 'textwright.combineLines', { operation: 'intersection' });
      await ui.find(/other text/, row, row);
      await ui.sees(ui.title, /1 line would change/);
      await ui.press('Enter');
      await outcome;
      assert.equal(await ui.text(), result);
      assert.deepEqual(await lastRun(), { steps: [{ ...COMMON, other: { from } }] });
    }
  });

  it('does not lead out of the workspace by a link', async () => {
    writeFileSync(join(ui.folder, '../outside.txt'), 'elm');
    symlinkSync('..', join(ui.folder, 'up'));
    await ui.open('oak\nelm');
    const steps = [{ ...COMMON, other: { from: 'up/outside.txt' } }];
    assert.match((await ui.call('execute', 'textwright.run', { steps })).message, /symbolic link/);
  });

  const homes = { User: 'workbench.action.openSettingsJson', Workspace: 'workbench.action.openWorkspaceSettingsFile' };
  for (const [home, openSettings] of Object.entries(homes)) {
    it(`keeps the comments among the pipelines in the ${home} settings`, async () => {
      const layer = home === 'User' ? 'globalValue' : 'workspaceValue';
      const names = async () => Object.keys((await ui.call('setting', 'textwright.pipelines'))[layer]);
      await ui.call('execute', openSettings);
      await ui.sees(async () => (await ui.call('tabs')).flat(), ['settings.json']);
      await ui.sees(ui.hasEditorFocus, true);
      await ui.call('saveActiveAs', COMMENTED);
      await ui.sees(names, ['Tidy']);
      await ui.call('closeAll');

      await ui.open('a b');
      void ui.call('execute', 'textwright.buildPipeline');
      await ui.choose(/./, 'Slug');
      await ui.sees(ui.activeRow, 'Apply 1 Step');
      await ui.choose(/./, 'Save Pipeline…');
      await ui.type('Name', home);
      await ui.press('Enter');
      await ui.choose(/where to keep it/, `${home} Settings`);
      await ui.sees(ui.activeRow, 'Apply 1 Step');
      await ui.press('Escape');

      await ui.call('execute', openSettings);
      const wanted = COMMENTED.replace(' // beside Tidy', `, // beside Tidy\n    "${home}": { "steps": ["slug"] }`);
      await ui.sees(() => ui.call('activeText'), wanted);
      assert.deepEqual(await names(), Object.keys(parse(wanted)['textwright.pipelines']));
    });
  }
});

describe('an untrusted workspace', () => {
  const settings = { 'security.workspace.trust.startupPrompt': 'never' };
  const ui = useWorkbench({ asksForTrust: true, settings });

  before(async () => {
    const theirs = {
      'textwright.defaults': { replace: { find: 'a', with: 'theirs' } },
      '[plaintext]': { 'textwright.defaults': { replace: { find: 'a', with: 'theirs' } } },
      'textwright.pipelines': {
        Mine: { steps: ['reverse'] },
        Reading: { steps: [{ ...COMMON, other: { from: 'clipboard' } }] },
      },
    };
    ui.save(JSON.stringify(theirs), '.vscode/settings.json');
    await ui.reload();
    assert.equal(await ui.call('isTrusted'), false);
  });

  it('cannot answer a prompt with its defaults', async () => {
    await ui.open('a');
    void ui.call('execute', 'textwright.replace');
    await ui.sees(ui.placeholder, 'Find');
    assert.equal(await ui.text(), 'a');
  });

  it("reads nothing, and hides no pipeline of the user's", async () => {
    await ui.configure({ 'textwright.pipelines': { Mine: { steps: ['upperCase'] } } });
    await ui.open('ab');
    assert.match((await ui.call('execute', 'textwright.run', { pipeline: 'Reading' })).message, /untrusted workspace/);
    await ui.call('execute', 'textwright.run', { pipeline: 'Mine' });
    assert.equal(await ui.text(), 'AB');
  });
});
