import assert from 'node:assert/strict';
import fc from 'fast-check';
import { boundaryFinder } from '../../../src/core/text/boundaries';
import { boundaryFrom } from '../../../src/core/text/graphemes';
import { createMatcher } from '../../../src/core/text/matching';
import { compileRegex } from '../../../src/core/text/regex';
import { anyText, CLUSTERS, holds, richText, textOf } from '../arbitraries';

const found = (pattern, text) => Array.from(createMatcher(pattern)(text), (match) => match.text);

describe('the matcher', () => {
  it('finds what the engine finds, where each character is one unit', () => {
    const sources = fc.constantFrom('a*', '(a)|b', '^|$', '\\b', 'a+?b', '(?<=a)\\n?', '(A)\\1');
    holds(textOf([...'aAb \n']), sources, fc.boolean(), (text, find, ignoreCase) => {
      const ours = [...createMatcher({ find, regex: true, ignoreCase })(text)];
      const engine = [...text.matchAll(new RegExp(find, ignoreCase ? 'gmi' : 'gm'))];
      assert.deepEqual(
        ours.map((match) => [match.start, match.text, ...match.groups]),
        engine.map((match) => [match.index, ...match]),
      );
    });
  });

  it('keeps characters whole, in matches and in groups', () => {
    const sources = fc.constantFrom('.', '(.)(.)', '(.).*', '[^a]{3}', '(?:)', '(\\p{L})(?=(.))', '.$');
    holds(richText, sources, (text, find) => {
      for (const match of createMatcher({ find, regex: true, groupSpans: true })(text)) {
        if (/^[\p{M}\p{Cf}\p{Emoji_Modifier}]/u.test(match.text)) continue;
        for (const { start, end } of [match, ...match.groupSpans]) {
          assert.deepEqual([boundaryFrom(text, start), boundaryFrom(text, end)], [start, end]);
        }
      }
    });
  });

  it('takes any text literally', () => {
    holds(anyText.filter(Boolean), (text) => assert.deepEqual(found({ find: text }, text), [text]));
  });

  it('knows words in every script, with their marks', () => {
    const rows = [
      ['мир', 'мир, мирный', 1],
      ['cafe', 'cafe\u0301 cafe', 1],
      ['क', 'कि क', 1],
      ['a', '𐐨a a_ a1 ❤\ufe0fa', 1],
      ['$1', '$1 $10', 1],
    ];
    for (const [find, text, count] of rows) assert.equal(found({ find, wholeWord: true }, text).length, count, find);
  });

  it('tries the other branches of a regex for a whole word', () => {
    assert.deepEqual(found({ find: 'in|inn', regex: true, wholeWord: true }, 'inn inner'), ['inn']);
  });

  it('finds boundaries in whatever order it asks for them', () => {
    holds(textOf([...CLUSTERS, ...'🇫🇫🇫\u0301a'], 100), fc.array(fc.nat()), (text, offsets) => {
      const find = boundaryFinder(text);
      for (const offset of offsets.map((any) => any % (text.length + 1))) {
        assert.equal(find(offset), boundaryFrom(text, offset));
      }
    });
  });
});

describe("a user's regex", () => {
  for (const [source, text] of [
    ['\\-\\"\\_\\ \\é', '-"_ é'],
    ['a{', 'a{'],
    ['{a}]', '{a}]'],
    ['a{2}', 'aa'],
    ['[\\w-.]+', 'a-.'],
    ['[.-\\d]+', '1-.'],
    ['\\p{Lu}\\u{1F98A}', 'É🦊'],
    ['a\\r\\nb', 'a\nb'],
  ]) {
    it(`${source} matches ${JSON.stringify(text)}`, () => assert.equal(compileRegex(source).exec(text)?.[0], text));
  }

  it('means what it does to the engine, if that takes it', () => {
    const sources = textOf([...'ab-^$.*+?|()[]{}1,', '\\\\', '\\w', '\\d', '\\]', '\\-', '\\p{L}', '{1}', '[^'], 7);
    holds(sources, textOf([...'ab-1,{}]\\'], 8), (source, text) => {
      let strict;
      try {
        strict = new RegExp(source, 'gmu');
      } catch {
        return;
      }
      assert.deepEqual(text.match(compileRegex(source)), text.match(strict));
    });
  });

  it('is refused with the cause', () => {
    assert.throws(() => compileRegex('(a'), /The regex "\(a" is not valid: unterminated group\./);
    assert.throws(() => compileRegex('a\\'), /is not valid/);
  });
});
