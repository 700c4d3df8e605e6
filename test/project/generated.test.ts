import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { generatedFiles } from '../../scripts/generate/files';
import { surface, SURFACE_FILE } from '../../scripts/generate/surface';
import { manifest } from '../../scripts/project.mjs';
import { catalogue } from '../../src/core';
import { STEP_OPTIONS } from '../../src/core/run/options';
import { COMMAND_OPTIONS } from '../../src/core/run/request';

describe('generated files', () => {
  for (const [path, text] of Object.entries(generatedFiles())) {
    it(`${path} is current`, () => assert.ok(readFileSync(path, 'utf8') === text, 'Run `npm run generate`.'));
  }
});

describe('the public surface', () => {
  it('has lost and changed nothing that was recorded', () => {
    const recorded = readFileSync(SURFACE_FILE, 'utf8').trimEnd().split('\n');
    assert.deepEqual(
      recorded.filter((fact) => !surface.includes(fact)),
      [],
    );
  });

  it('gives each command an id and a title of its own', () => {
    for (const key of ['command', 'title']) {
      const values = manifest.contributes.commands.map((command) => command[key]);
      assert.deepEqual(
        values.filter((value, index) => values.indexOf(value) < index),
        [],
      );
    }
  });

  it('has no option that hides a shared one', () => {
    const shared = ['transform', ...Object.keys({ ...STEP_OPTIONS, ...COMMAND_OPTIONS })];
    assert.deepEqual(
      catalogue.filter(({ options = {} }) => shared.some((name) => name in options)).map(({ id }) => id),
      [],
    );
  });

  it('is type-checked against the API of the oldest VS Code that it allows', () => {
    const { version } = JSON.parse(readFileSync('node_modules/@types/vscode/package.json', 'utf8'));
    assert.equal(manifest.engines.vscode, `^${version.replace(/\d+$/, '0')}`);
  });
});
