import assert from 'node:assert/strict';
import { apply, catalogue } from '../../src/core';

describe('declared examples', () => {
  for (const { id, examples } of catalogue) {
    for (const { input, options, output } of examples) {
      it(`${id} on ${JSON.stringify(input)}`, () => {
        assert.equal(apply(input, [{ transform: id, ...options }]), output);
      });
    }
  }
});
