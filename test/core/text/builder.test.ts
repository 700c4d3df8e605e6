import assert from 'node:assert/strict';
import fc from 'fast-check';
import { withinBudget } from '../../../src/core/limits';
import { TextBuilder } from '../../../src/core/text/builder';
import { UnitBuilder } from '../../../src/core/text/unitBuilder';
import { RUNS } from '../arbitraries';

describe('the text builders', () => {
  it('give what joining the parts gives, across chunks', () => {
    const run = fc.tuple(fc.constantFrom('', 'a', '🦊', '\ud83e', 'é'.repeat(9000)), fc.nat(3), fc.boolean());
    const law = (runs) => {
      const parts = runs.flatMap(([part, times, isMany]) => Array(isMany && part.length < 3 ? 3000 : times).fill(part));
      const [texts, units] = [new TextBuilder(), new UnitBuilder()];
      for (const part of parts) {
        texts.add(part);
        units.add(part);
      }
      assert.equal(texts.toString(), parts.join(''));
      assert.equal(units.take(), parts.join(''));
      assert.equal(units.take(), '');
    };
    fc.assert(fc.property(fc.array(run), law), RUNS);
  });

  it('stop when the budget is spent', () => {
    for (const builder of [new TextBuilder(), new UnitBuilder()]) {
      const endless = () => {
        for (;;) builder.add('a');
      };
      assert.equal(withinBudget(100, endless), undefined);
    }
  });
});
