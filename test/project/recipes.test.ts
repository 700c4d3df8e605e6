import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { apply } from '../../src/core';

describe('docs/recipes.md', () => {
  for (const section of readFileSync('docs/recipes.md', 'utf8').split('\n### ').slice(1)) {
    it(section.split('\n')[0], () => {
      const block = (language) => section.split(`\`\`\`${language}\n`)[1].split('\n```')[0];
      const side = (sign) =>
        block('diff')
          .split('\n')
          .filter((line) => line[0] === sign)
          .map((line) => line.slice(2))
          .join('\n');
      const [{ steps }] = Object.values(JSON.parse(`{${block('json')}}`));
      assert.equal(apply(side('-'), steps), side('+'));
    });
  }
});
