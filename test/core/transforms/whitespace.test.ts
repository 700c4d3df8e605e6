import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { readSteps } from '../../../src/core/readSteps';
import { lineEndingAfter } from '../../../src/core/run/pipeline';
import { countCharacters, splitCharacters } from '../../../src/core/text/graphemes';
import { CLUSTERS, holds, textOf } from '../arbitraries';

const isSpace = (character) => /^\p{White_Space}+$/u.test(character);

describe('whitespace', () => {
  it('is removed a whole character at a time', () => {
    const law = (text) => {
      const characters = splitCharacters(text);
      const [first, last] = [characters.findIndex((c) => !isSpace(c)), characters.findLastIndex((c) => !isSpace(c))];
      assert.equal(apply(text, ['trim']), characters.slice(first, last + 1).join(''));
      assert.equal(apply(text, ['removeWhitespace']), characters.filter((c) => !isSpace(c)).join(''));
    };
    holds(textOf([...CLUSTERS, ...'a   \t\u00a0\u0085\u0301\u200d\u0600🏽']), law);
  });
});

describe('normalizeLineBreaks', () => {
  it("defaults to the document's line ending", () => {
    assert.equal(apply('a\u2028b', ['normalizeLineBreaks'], { lineEnding: '\r\n' }), 'a\r\nb');
  });

  it("sets the document's line ending when given one", () => {
    assert.equal(lineEndingAfter(readSteps([{ transform: 'normalizeLineBreaks', to: 'crlf' }])), '\r\n');
    assert.equal(lineEndingAfter(readSteps(['normalizeLineBreaks'])), undefined);
  });
});

describe('wrapLines', () => {
  const widths = fc.integer({ min: 1, max: 20 });
  const wrap = (text, width) => apply(text, [{ transform: 'wrapLines', width }]);

  it('fills each line as far as it can and no further', () => {
    const narrow = CLUSTERS.filter((cluster) => !/[\p{sc=Han}\p{sc=Hangul}]/u.test(cluster));
    const words = fc.array(textOf([...narrow, ...'abc'], 6).filter(Boolean), { minLength: 1, size: 'medium' });
    const law = (all, width) => {
      const lines = wrap(all.join(' '), width).split('\n');
      assert.equal(lines.join(' '), all.join(' '));
      lines.forEach((line, index) => {
        assert.ok(countCharacters(line) <= width || !line.includes(' '));
        if (index > 0) assert.ok(countCharacters(`${lines[index - 1]} ${line.split(' ')[0]}`) > width);
      });
    };
    holds(words, widths, law);
  });

  it('changes nothing but whitespace and comment marks', () => {
    const content = (text) => text.replace(/[\s>/#*]/g, '');
    const texts = textOf([...'ab    \n\n\t>#*|\u0301', '// ', '- ', '1. ', '/*', '*/', '```', '@x', '[x] ']);
    const law = (text, width) => assert.equal(content(wrap(text, width)), content(text));
    holds(texts, widths, law);
  });
});
