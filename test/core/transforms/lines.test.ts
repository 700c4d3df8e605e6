import assert from 'node:assert/strict';
import { isIP } from 'node:net';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { findIps } from '../../../src/core/formats/addresses/ips';
import { alphabetOf } from '../../../src/core/transforms/lines/alphabet';
import { rankOrder } from '../../../src/core/transforms/lines/ranks';
import { CLUSTERS, RUNS, textOf } from '../arbitraries';

const run = (lines, step) =>
  apply(`${lines.join('\n')}\n`, [step])
    .split('\n')
    .slice(0, -1);
const manyLines = (pieces) => fc.array(textOf(pieces, 6), { minLength: 100, maxLength: 200 });
const someOf = (item) => fc.array(item, { minLength: 1, maxLength: 20 });
const LONG_PREFIX = 'a common start that outlasts one key';

describe('lines', () => {
  it("sort in exactly the collator's order, and stably", () => {
    const lines = manyLines([...'aAbchsßäæåIıяЯ北 -019\0\u200b', '1234567890', LONG_PREFIX, ...CLUSTERS.slice(5, 12)]);
    const law = (lines, locale, ignoreCase, descending, numeric) => {
      const { compare } = new Intl.Collator(locale, { sensitivity: ignoreCase ? 'accent' : 'variant', numeric });
      assert.deepEqual(
        run(lines, { transform: 'sortLines', locale, ignoreCase, descending, order: numeric ? 'natural' : 'text' }),
        lines.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b))),
      );
    };
    const locale = fc.constantFrom('en', 'sv', 'cs', 'tr', 'da', 'th', 'de-u-co-phonebk');
    fc.assert(fc.property(lines, locale, fc.boolean(), fc.boolean(), fc.boolean(), law), RUNS);
  });

  it('are already in order by their ranks where each letter has one', () => {
    const law = (lines, numeric) => {
      const { compare } = new Intl.Collator('en', { numeric });
      const alphabet = alphabetOf(lines, new Intl.Collator('en', { sensitivity: 'base' }));
      const order = rankOrder(lines, { ...alphabet, numeric }, (a, b) => compare(lines[a], lines[b]) || a - b);
      assert.deepEqual(
        order.map((index) => lines[index]),
        lines.toSorted(compare),
      );
    };
    fc.assert(
      fc.property(
        manyLines([...'aAé я019', 'e\u0301', LONG_PREFIX]).map((lines) => ['éя', ...lines]),
        fc.boolean(),
        law,
      ),
      RUNS,
    );
  });

  it('sort by code point as UTF-8 bytes do', () => {
    const law = (lines) =>
      assert.deepEqual(
        run(lines, { transform: 'sortLines', order: 'codePoint' }),
        lines.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
      );
    const pieces = [...'\0aZé\ud7ff\ue000\uffff🦊𐐀', LONG_PREFIX];
    fc.assert(fc.property(fc.oneof(someOf(textOf(pieces, 3)), manyLines(pieces)), law), RUNS);
  });

  it('sort numbers by value, however a locale writes them', () => {
    const law = (cents, locale) => {
      const { format } = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
      const write = (amounts) => amounts.map((amount) => format(amount / 100));
      const sorted = run(write(cents), { transform: 'sortLines', order: 'numeric' });
      assert.deepEqual(sorted, write(cents.toSorted((a, b) => a - b)));
    };
    const locale = fc.constantFrom('en', 'de', 'fr', 'sv', 'de-CH', 'en-IN');
    fc.assert(fc.property(someOf(fc.integer()), locale, law), RUNS);
  });

  it('are all still there after any sort or shuffle', () => {
    const order = fc.constantFrom('text', 'natural', 'numeric', 'length', 'extension', 'semver', 'ip');
    const step = fc.oneof(
      fc.record({ transform: fc.constant('sortLines'), order, header: fc.boolean(), blocks: fc.boolean() }),
      fc.record({ transform: fc.constant('sortLines'), order, header: fc.boolean(), field: fc.constantFrom(2, -2) }),
      fc.constant('shuffleLines'),
    );
    const law = (lines, step) => assert.deepEqual(run(lines, step).sort(), lines.toSorted());
    fc.assert(fc.property(someOf(textOf([...'  019.,:-ef/'], 8)), step, law), RUNS);
  });

  it('lose their duplicates as in a Set', () => {
    const law = (lines) => assert.deepEqual(run(lines, 'removeDuplicateLines'), [...new Set(lines)]);
    fc.assert(fc.property(fc.oneof(someOf(textOf([...'aя'], 2)), manyLines([...'ab 🦊', LONG_PREFIX])), law), RUNS);
  });

  it('hold an IP address where Node sees one', () => {
    const law = (text) => {
      const isWhole = [...findIps(text)].some(({ start, end }) => end - start === text.length);
      assert.equal(isWhole, isIP(text) > 0 && text !== '::');
    };
    const junk = textOf([':', '::', '1', 'f', '1:2:3:', '1.2.3.4', '.', '256'], 7);
    fc.assert(fc.property(fc.oneof(fc.ipV4(), fc.ipV6(), junk), law), RUNS);
  });

  it('stay, with a note, when a search finds none', () => {
    for (const step of [
      { transform: 'filterLines', find: 'z' },
      { transform: 'sortLines', order: 'ip' },
      { transform: 'combineLines', operation: 'intersection', other: 'z' },
      'keepDuplicateLines',
    ]) {
      const notes: string[] = [];
      assert.equal(apply('b\na', [step], { onNote: (note) => notes.push(note) }), 'b\na');
      assert.equal(notes.length, 1);
    }
  });
});
