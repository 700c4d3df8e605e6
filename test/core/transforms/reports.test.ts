import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { readSteps } from '../../../src/core/readSteps';
import { runSteps } from '../../../src/core/run/pipeline';
import { measureLikeness } from '../../../src/core/transforms/reports/similarity';
import { anyText, holds, richText, textOf } from '../arbitraries';

const segmenter = new Intl.Segmenter('en');
const charactersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const placesIn = (report) => report.match(/^Line \d+(?:, column \d+)?/gm) ?? [];
const compare = (text, other, options = {}) => apply(text, [{ transform: 'compare', other, ...options }]);

describe('places in reports', () => {
  const from = (step, text) =>
    placesIn(
      runSteps(readSteps([step]), text, [{ start: 0, end: text.length, origin: { line: 10, column: 5 } }], {})[0],
    );

  it('count from the origin, in UTF-16 units', () => {
    const places = ['Line 10, column 5', 'Line 10, column 7', 'Line 10, column 8', 'Line 11, column 1'];
    assert.deepEqual(from('describeCharacters', '🦊a\r\nb'), places);
    assert.deepEqual(from({ transform: 'check', preset: 'upperCase' }, '🦊a\r\nb'), [places[1], places[3]]);
    assert.deepEqual(from({ transform: 'compare', other: '🦊b' }, '🦊a'), [places[1]]);
  });

  it("never come from the user's text", () => {
    holds(textOf(['Line 99', ...'\n\r\u2028\u0085 é']), (text) => {
      const steps = [
        'statistics',
        'describeCharacters',
        { transform: 'check', preset: 'url' },
        { transform: 'compare', other: `a${text}`, ignorePattern: `b${text}` },
      ];
      for (const step of steps) assert.doesNotMatch(apply(text, [step]), /^\s*Line 99/m);
    });
  });
});

describe('reports on huge texts', () => {
  it('list a thousand failures and count the rest', () => {
    const report = apply('é\n'.repeat(2500), [{ transform: 'check', preset: 'ascii' }]);
    assert.match(report, /^Invalid\n2,500 of 2,500 lines failed\.\nOnly the first 1,000 /);
    assert.equal(placesIn(report).length, 1000);
  });

  it('still list a flagged character far down', () => {
    const report = apply(`${'a'.repeat(5000)}\n\u200b`, ['describeCharacters']);
    assert.match(report, /leaves out 4,001 characters/);
    assert.equal(placesIn(report).at(-1), 'Line 2, column 1');
  });

  it('stay short on one character under a pile of marks', () => {
    for (const step of ['statistics', 'describeCharacters', { transform: 'compare', other: 'b' }]) {
      assert.ok(apply(`a${'\u0301'.repeat(20_000)}`, [step]).length < 3000);
    }
  });
});

describe('statistics', () => {
  it('counts as the platform does', () => {
    holds(richText, (text) => {
      const counts = `Characters: ${charactersOf(text).length}\nCode points: ${[...text].length}\n`;
      assert.match(apply(text, ['statistics']), new RegExp(`^${counts}UTF-8 bytes: ${Buffer.byteLength(text)}\\b`));
    });
  });

  it('lists the ten most frequent words', () => {
    const report = apply('a b c d e f g h i j k l L', ['statistics']);
    assert.match(report, /words:\n {2}2 {2}"l"\n {2}1 {2}"a"\n(?:.*\n){8} {2}… and 2 other words$/);
  });
});

describe('compare', () => {
  it('measures whole characters, as a plain table does', () => {
    const texts = textOf(['a', 'b', '\u0301', '🇫', '🇷', '👩', '🦊', '\u200d', '\n'], 12);
    holds(fc.tuple(texts, texts), ([first, second]) => {
      fc.pre(first !== second);
      const [a, b] = [charactersOf(first), charactersOf(second)];
      const most = Math.min(a.length, b.length);
      let prefix = 0;
      while (prefix < most && a[prefix] === b[prefix]) prefix++;
      let suffix = 0;
      while (prefix + suffix < most && a.at(-1 - suffix) === b.at(-1 - suffix)) suffix++;
      let row = Array(b.length + 1).fill(0);
      for (const character of a) {
        const above = row;
        row = [0];
        b.forEach((other, j) => row.push(other === character ? above[j] + 1 : Math.max(above[j + 1], row[j])));
      }
      assert.deepEqual(measureLikeness(first, second), {
        firstDifference: a.slice(0, prefix).join('').length,
        prefix,
        suffix,
        similarity: (2 * row.at(-1)) / (a.length + b.length),
        isEstimate: false,
      });
    });
  });

  it('gives the same verdict either way round, and finds a text equal to itself', () => {
    const options = fc.record({
      ignore: fc.subarray(['case', 'accents', 'whitespace', 'lineBreaks']),
      ignorePattern: fc.constantFrom('', '\\d*', '\\p{M}'),
      collate: fc.boolean(),
    });
    const texts = fc.oneof(anyText, textOf([...'aAáß \n1'], 2));
    holds(fc.tuple(texts, texts, options), ([a, b, leniency]) => {
      assert.match(compare(a, a, leniency), /^Equal/);
      assert.equal(compare(a, b, leniency).split('\n')[0], compare(b, a, leniency).split('\n')[0]);
    });
  });

  it('finds the first difference that the collator sees', () => {
    const report = compare('Straße é1', 'STRASSE e\u03012', { collate: true, ignore: ['case'] });
    assert.match(report, /Line 1, column 9: the first difference \(line 1, column 11 /);
  });

  it('estimates the similarity of long texts, and says so', () => {
    const noise = (seed) => fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_000 }).join(' ');
    const estimate = (a, b) => Number(/Similarity: about (\d+)% \(an estimate/.exec(compare(a, b))?.[1]);
    assert.equal(estimate(noise(1), noise(2)), 0);
    assert.ok(Math.abs(estimate(noise(1) + noise(2), noise(3) + noise(1)) - 50) <= 2);
  });
});
