import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { layers } from '../../scripts/lint/layers';
import { noCircles } from '../../scripts/lint/noCircles';

function messagesFor(rule, file, code) {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: typescript.parser },
    plugins: { project: { rules: { rule } } },
    rules: { 'project/rule': 'error' },
  };
  return new Linter().verify(code, config, resolve(file)).map(({ message }) => message);
}

describe('the linter', () => {
  it('lets an import run down, and not up', () => {
    assert.deepEqual(messagesFor(layers, 'src/core/run/new.ts', "import '../text/lines';"), []);
    assert.deepEqual(messagesFor(layers, 'src/core/text/new.ts', "import type { Option } from '../run/options';"), [
      'Imports run one way: run stands above text.',
    ]);
    assert.deepEqual(messagesFor(layers, 'src/core/run/new.ts', "export * from '../../worker/job';"), [
      'Imports run one way: worker stands above core.',
    ]);
  });

  it('asks for the place of a new part', () => {
    assert.match(messagesFor(layers, 'src/core/new.ts', "import './error';")[0], /src\/core\/new its place/);
  });

  it('finds a circle, of types too', () => {
    assert.deepEqual(messagesFor(noCircles, 'src/core/error.ts', "import type { X } from './limits';"), [
      'A circle: limits.ts → error.ts.',
    ]);
  });
});
