import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, TextwrightError } from '../../../src/core';
import { CLUSTERS, holds, textOf } from '../arbitraries';

const split = (text, options) =>
  apply(`${text}\n`, [{ transform: 'split', ...options }])
    .split('\n')
    .slice(0, -1);
const items = fc.array(textOf([...'a,:"^() ', ...CLUSTERS], 6), { minLength: 1 });

describe('split and extract', () => {
  it('splits as String.split does, the longer delimiter first', () => {
    const law = (text) => assert.deepEqual(split(text, { delimiters: ['a', 'ab', 'bb'] }), text.split(/ab|bb|a/));
    holds(textOf([...'abc']), law);
  });

  it('splits what was joined in quotes', () => {
    const law = (items) => {
      const lines = items.map((item) => `${item}x`);
      const joined = apply(lines.join('\n'), [{ transform: 'join', separator: ', ', quote: '"' }]);
      assert.deepEqual(split(joined, { delimiters: [','], quotes: '"', brackets: '()', trim: true }), lines);
    };
    holds(items, law);
  });

  it('splits what was escaped', () => {
    const law = (items) => {
      const joined = items.map((item) => item.replace(/[:"^( ]/g, '^$&')).join('::');
      const options = { delimiters: ['::'], escape: '^', quotes: '"', brackets: '()', trim: true };
      assert.deepEqual(split(joined, options), items);
    };
    holds(items, law);
  });

  it('takes the inside of balanced brackets', () => {
    const { balanced } = fc.letrec((tie) => ({
      balanced: fc.oneof(
        { maxDepth: 4 },
        fc.constant('a'),
        fc.tuple(tie('balanced'), tie('balanced')).map(([inner, next]) => `(${inner})${next}`),
      ),
    }));
    const law = (inside) =>
      assert.equal(apply(`(f(${inside}))`, [{ transform: 'between', start: 'f(', end: ')', nested: true }]), inside);
    holds(balanced, law);
  });

  it('refuses brackets nested past the limit', () => {
    const deep = `${'('.repeat(1001)})`;
    assert.throws(() => split(deep, { delimiters: [','], brackets: '()' }), /nested deeper/);
    assert.throws(() => apply(deep, [{ transform: 'between', start: '(', end: ')', nested: true }]), /nested deeper/);
  });

  it('expands what it collapsed', () => {
    const number = fc.constantFrom(...'-2 -1 -01 0 00 1 01 2 3 8 08 9 09 10 010 11'.split(' '));
    const law = (numbers) => assert.equal(apply(numbers.join(), ['collapseRanges', 'expandRanges']), numbers.join());
    holds(fc.array(number), law);
  });

  it('gives junk a result or a message', () => {
    const step = fc.constantFrom(
      { transform: 'split', delimiters: [',', '-*'], regex: true, quotes: '"🦊', brackets: '()<>', escape: '^' },
      { transform: 'between', start: '<', end: '>>', nested: true, all: true },
      { transform: 'expandRanges', max: 5 },
      'collapseRanges',
      'splitSentences',
      ...['numbers', 'ips', 'dates', 'htmlTags'].map((preset) => ({ transform: 'extract', preset })),
    );
    const law = (text, step) => {
      try {
        assert.ok(apply(text, [step]).isWellFormed());
      } catch (error) {
        if (!(error instanceof TextwrightError)) throw error;
      }
    };
    holds(textOf([...'01,-.:"^()<>a \n🦊', '..'], 7), step, law);
  });
});
