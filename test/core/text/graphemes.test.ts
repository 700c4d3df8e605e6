import assert from 'node:assert/strict';
import fc from 'fast-check';
import { characterStart, countCharacters, shorten, splitCharacters } from '../../../src/core/text/graphemes';
import { anyText, CLUSTERS, holds, textOf } from '../arbitraries';

const segments = (text) => [...new Intl.Segmenter('en').segment(text)];
const fragments = textOf([...CLUSTERS.flatMap((cluster) => [...cluster]), ...'a \r\n\u0600\u094d©가\ud83d'], 80);

describe('graphemes', () => {
  it('splits as Intl.Segmenter does', () => {
    const law = (text) =>
      assert.deepEqual(
        splitCharacters(text),
        segments(text).map(({ segment }) => segment),
      );
    holds(fc.oneof(anyText, fragments), law);
  });

  it('counts what it splits', () => {
    holds(fc.oneof(anyText, fragments), (text) => assert.equal(countCharacters(text), segments(text).length));
  });

  it('finds the start of the character at any offset', () => {
    const law = (text) => {
      for (const { index, segment } of segments(text)) {
        for (let inside = 0; inside < segment.length; inside++)
          assert.equal(characterStart(text, index + inside), index);
      }
    };
    holds(fragments, law);
  });

  it('keeps a letter under hundreds of marks whole', () => {
    const piled = `z${'\u0301'.repeat(500)}`;
    assert.deepEqual(splitCharacters(`${piled}a`), [piled, 'a']);
  });

  it('shortens between characters', () => {
    assert.equal(shorten('🇫🇷🇩🇪🇮🇹', 2), '🇫🇷🇩🇪…');
    assert.equal(shorten('🇫🇷🇩🇪', 2), '🇫🇷🇩🇪');
  });
});
