import assert from 'node:assert/strict';
import { manifest } from '../../scripts/project.mjs';
import { catalogue } from '../../src/core';
import { entriesOf } from '../../src/core/run/entries';
import { useWorkbench } from './workbench';

describe('every contributed command, from the package in a fresh window', () => {
  const ui = useWorkbench();
  const ran = new Set();
  const execute = (id, ...args) => {
    ran.add(`textwright.${id}`);
    return ui.call('execute', `textwright.${id}`, ...args);
  };

  it('runs', async function () {
    this.timeout(600_000);
    await ui.open('');
    for (const { id, step } of catalogue.flatMap(entriesOf)) {
      const [{ input, options, output, shape }] = step.transform.examples;
      const isPreset = Object.keys(step.options).length > 0;
      await ui.call('setText', input);
      const { status, message } = await execute(id, { ...options, scope: 'document', output: 'clipboard' });
      assert.equal(status, 'delivered', `${id}: ${message}`);
      if (isPreset) continue;
      const result = await ui.call('readClipboard');
      if (shape) assert.match(result, shape, id);
      else assert.equal(result, output, id);
    }

    await ui.open('a b');
    assert.equal((await execute('run', { steps: [{ transform: 'surround', after: '!' }] })).status, 'changed');
    await execute('repeat', { output: 'diff' });
    await execute('discardReview');
    await execute('repeat');
    await execute('applyReview');
    assert.equal(await ui.text(), 'a b!!');
    await execute('copyAsKeybinding');
    assert.equal(JSON.parse(await ui.call('readClipboard')).command, 'textwright.run');

    ui.save('a', 'only.log');
    assert.equal(
      (await execute('runOnFiles', { files: '*.log', steps: ['upperCase'], output: 'replace' })).status,
      'changed',
    );

    for (const id of ['pick', 'buildPipeline', 'pasteTransformed']) {
      const outcome = execute(id);
      await ui.sees(async () => (await ui.rows()).length > 5, true);
      await ui.press('Escape');
      assert.equal((await outcome).status, 'cancelled');
    }
    await execute('openSample');
    assert.match(await ui.call('activeText'), /Crème Brûlée Day/);

    assert.deepEqual(ran, new Set(manifest.contributes.commands.map(({ command }) => command)));
  });
});
