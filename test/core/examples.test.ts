import assert from 'node:assert/strict';
import { apply, catalogue } from '../../src/core';

describe('declared examples', () => {
  for (const { id, examples } of catalogue) {
    for (const { input, options, output, shape } of examples) {
      it(`${id} on ${JSON.stringify(input)}`, () => {
        const result = apply(input, [{ transform: id, ...options }]);
        if (shape) for (const text of [result, output]) assert.match(text, shape);
        else assert.equal(result, output);
      });
    }
  }
});
