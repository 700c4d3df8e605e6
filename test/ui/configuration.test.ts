import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MENU_KEY, useWorkbench } from './workbench';

describe('settings.json and keybindings.json', () => {
  const ui = useWorkbench();
  const problems = () => ui.call('problems');
  const offers = (offset, label) => ui.sees(async () => (await ui.call('completionsAt', offset)).includes(label), true);

  const completions = [
    ['{ "textwright.pipelines": { "Mine": { "steps": [|] } } }', '"slug"'],
    ['{ "textwright.pipelines": { "Mine": { "steps": [{ "transform": "slug", | }] } } }', 'maxLength'],
    ['{ "textwright.defaults": { "sortLines": { "order": | } } }', '"natural"'],
  ];
  for (const [text, label] of completions) {
    it(`offer ${label}`, async () => {
      await ui.open('', '.vscode/settings.json');
      await ui.call('setText', text.replace('|', ''));
      await offers(text.indexOf('|'), label);
    });
  }

  it("mark a misspelt option in the user's settings and in a workspace file", async () => {
    const pipelines = { Mine: { steps: ['trim', { transform: 'slug', seperator: '_' }] } };
    await ui.open(JSON.stringify({ folders: [], settings: { 'textwright.pipelines': pipelines } }), 'a.code-workspace');
    await ui.sees(problems, ['Property seperator is not allowed.']);
    await ui.call('configure', 'textwright.pipelines', pipelines);
    await ui.call('execute', 'workbench.action.openSettingsJson');
    await ui.sees(async () => (await problems()).includes('Property seperator is not allowed.'), true);
  });

  it('complete and check arguments, and a key runs with them', async () => {
    const text = JSON.stringify([
      { key: 'ctrl+alt+8', command: 'textwright.slug', args: {} },
      { key: 'ctrl+alt+9', command: 'textwright.slug', args: { separator: '+' } },
      { key: 'ctrl+alt+0', command: 'textwright.run', args: { steps: ['slug'], output: 'printer' } },
    ]);
    writeFileSync(join(ui.userFolder, 'keybindings.json'), text);
    await ui.reload();
    await ui.call('execute', 'workbench.action.openGlobalKeybindingsFile');
    await ui.sees(problems, /^Value is not accepted.*"diff", "rename"\.$/);
    await offers(text.indexOf('{}') + 1, 'separator');

    await ui.open('«a b»');
    await ui.press('Control+Alt+9');
    await ui.sees(ui.text, 'a+b');
  });

  it("have the menu's key on no other command", async () => {
    await ui.call('execute', 'workbench.action.openDefaultKeybindingsFile');
    await ui.sees(() => ui.call('activeText'), /textwright\.pick/);
    const key = `"key": "${MENU_KEY.toLowerCase().replace('control', 'ctrl')}`;
    const bound = (await ui.call('activeText'))
      .split('\n')
      .filter((line) => line.includes(`${key}"`) || line.includes(`${key} `));
    assert.deepEqual(
      bound.map((line) => /"command": "(.*?)"/.exec(line)[1]),
      ['textwright.pick'],
    );
  });
});
