import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { boundaryFrom, splitCharacters } from '../../../src/core/text/graphemes';
import { isInsideWord } from '../../../src/core/text/matching';
import { createKeyMatcher, foldCase } from '../../../src/core/transforms/replace/keyMatcher';
import { CLUSTERS, holds, textOf } from '../arbitraries';

const run = (text, transform, options = {}) => apply(text, [{ transform, ...options }]);

describe('the many-key matcher', () => {
  const pieces = [...'aabB _ſsΣςıİ𐐀𐐨', 'e', 'e\u0301', '👩', '👩\u200d🚀'];

  it('finds what trying every key at every place does, the longest first', () => {
    const keyLists = fc.array(textOf(pieces, 3), { maxLength: 6 });
    holds(keyLists, textOf(pieces), fc.boolean(), fc.boolean(), (keys, text, wholeWord, ignoreCase) => {
      const isEdge = (offset) => boundaryFrom(text, offset) === offset && !(wholeWord && isInsideWord(text, offset));
      const searches = keys.filter(Boolean).map((key) => new RegExp(`^${key}`, ignoreCase ? 'iu' : 'u'));
      const expected = [];
      for (let start = 0; start < text.length;) {
        const lengths = isEdge(start)
          ? searches.flatMap((search) => search.exec(text.slice(start))?.[0].length ?? [])
          : [];
        const ends = lengths.map((length) => start + length).filter(isEdge);
        if (ends.length > 0) expected.push([start, Math.max(...ends)]);
        start = Math.max(start + 1, ...ends);
      }
      const matcher = createKeyMatcher(keys, { wholeWord, fold: ignoreCase ? foldCase : undefined });
      assert.deepEqual(
        Array.from(matcher(text), ({ start, end }) => [start, end]),
        expected,
      );
    });
  });

  it('finds keys wherever the blocks of a long text end', () => {
    for (let shift = 0; shift < 12; shift++) {
      const text = ' '.repeat(shift) + 'ab🦊a\u0301b abc '.repeat(4000);
      const pairs = { ab: '1', abc: '2', 'b🦊': '3' };
      assert.equal(run(text, 'replaceMany', { pairs }), text.replaceAll('abc', '2').replaceAll('ab', '1'));
      assert.equal(run(text, 'censor', { words: ['ab'], style: 'all' }), text.replace(/a\u0301?b\b/g, '**'));
    }
  });

  it('serves 10,000 entries, some of which start with others', () => {
    const words = Array.from({ length: 10_000 }, (_, index) => `w${index}`);
    const text = `${words.join(' ')} w10000`;
    const pairs = Object.fromEntries(words.map((word) => [word, word.slice(1)]));
    assert.equal(run(text, 'replaceMany', { pairs }), text.replaceAll('w', ''));
    assert.equal(run(text, 'removeWords', { words }), 'w10000');
    assert.equal(run(text, 'censor', { words, style: 'label', label: '' }).trim(), 'w10000');
  });
});

describe('rearranging', () => {
  const lines = textOf([...CLUSTERS, ...'abc ']);

  it('moves whole characters', () => {
    holds(lines, fc.integer(), (line, number) => {
      const characters = splitCharacters(line);
      assert.equal(run(line, 'reverse'), characters.toReversed().join(''));
      assert.equal(run(run(line, 'rotate', { by: number }), 'rotate', { by: -number }), line);
      assert.deepEqual(splitCharacters(run(line, 'shuffleCharacters', { seed: number })).sort(), characters.sort());
    });
  });
});

describe('numberOccurrences', () => {
  it('counts in words', () => {
    const counts = run('a\n'.repeat(1234), 'numberOccurrences', { find: 'a', style: 'words' }).split('\n');
    assert.deepEqual(
      [13, 20, 21, 100, 1234].map((count) => counts[count - 1]),
      ['a_thirteen', 'a_twenty', 'a_twenty-one', 'a_one hundred', 'a_one thousand two hundred thirty-four'],
    );
  });
});

describe('a search that finds nothing', () => {
  for (const step of [
    { transform: 'replace', find: 'x', with: '' },
    { transform: 'replaceMany', pairs: { x: '' } },
    { transform: 'removeWords', words: ['x'] },
    { transform: 'censor', words: ['x'] },
    { transform: 'fillTemplate', values: { x: '' } },
    { transform: 'removeAffix', prefixes: ['x'] },
    { transform: 'numberOccurrences', find: 'x' },
  ]) {
    it(`leaves the text and says so, in ${step.transform}`, () => {
      const notes = [];
      assert.equal(apply('a b', [step], { onNote: (note) => notes.push(note) }), 'a b');
      assert.equal(notes.length, 1);
    });
  }
});
