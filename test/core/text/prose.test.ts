import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { findAddresses, findEmails, findUrls, isEmail, isUrl } from '../../../src/core/formats/addresses/addresses';
import { boundaryFrom } from '../../../src/core/text/graphemes';
import { sentenceEnds } from '../../../src/core/text/sentences';
import { findWords } from '../../../src/core/text/words';
import { CLUSTERS, holds, richText, textOf } from '../arbitraries';

const found = (find, text) => [...find(text)].map(({ start, end }) => text.slice(start, end));
const marked = (text, options?) =>
  [...sentenceEnds(text, options)].reduceRight((result, end) => `${result.slice(0, end)}|${result.slice(end)}`, text);

describe('words of prose', () => {
  it('keeps marks, inner apostrophes and numbers together', () => {
    const words = ["Isn't", 'cafe\u0301', 'well', 'made', '1,000.5', 'max_size', '𐐀𐐨', 'हिन्दी'];
    assert.deepEqual(found(findWords, "Isn't 'cafe\u0301' well-made? 1,000.5 max_size ❤\ufe0f 𐐀𐐨, हिन्दी."), words);
  });
});

describe('sentence ends', () => {
  for (const expected of [
    'It rained.| "We left!"| Why?|',
    'Dr. J. Doe paid 3.50, e.g. Monday.| No.| See No. 5.|',
    '"Why?" she asked.| Well... maybe.|',
    'Figs, nuts, etc. are sold.| Tea, etc.| The U.S. Navy came.|',
    'At 5 p.m.| Then v1.2.| By É. Zola.|',
    "So did I.| It isn't.| Is it?|",
    '雨だ。|「行こう！」|はい',
  ]) {
    it(expected, () => assert.equal(marked(expected.replaceAll('|', '')), expected));
  }

  it('can do without the evidence of capitals', () => {
    assert.equal(marked('plan B. "go!" then etc. And', { trustCase: false }), 'plan B.| "go!"| then etc. And');
  });
});

describe('addresses', () => {
  it('leaves the punctuation around a URL out', () => {
    const text = 'See (https://a.org/x_(y)), [b](http://b.org?q=1) or "www.c.org/é". Not http:// or www.';
    assert.deepEqual(found(findUrls, text), ['https://a.org/x_(y)', 'http://b.org?q=1', 'www.c.org/é']);
  });

  it('finds e-mail addresses', () => {
    const text = "<ann.o'neil+x@mail.example.org>, 'zoë@bücher.de'. Not a@b, @c.org or d.@e.org";
    assert.deepEqual(found(findEmails, text), ["ann.o'neil+x@mail.example.org", 'zoë@bücher.de']);
  });

  it('judges a whole text', () => {
    assert.deepEqual(['a@b.org', 'a..b@c.org', 'a@b.org ', 'a@-b.org'].map(isEmail), [true, false, false, false]);
    assert.deepEqual(['https://a.org/b', 'a.org', 'https://a b'].map(isUrl), [true, false, false]);
  });
});

describe('words and addresses', () => {
  it('come in order and hold whole characters', () => {
    const pieces = textOf([...CLUSTERS, ..."a@.-'() ", 'http://', 'www.', 'x@y.org', '\u0301']);
    const law = (text) => {
      for (const find of [findWords, findAddresses]) {
        const offsets = [...find(text)].flatMap(({ start, end }) => [start, end]);
        assert.deepEqual(
          offsets.map((offset) => boundaryFrom(text, offset)),
          offsets.toSorted((a, b) => a - b),
        );
      }
    };
    holds(fc.oneof(richText, pieces), law);
  });
});

describe('the fast path of Title Case', () => {
  it('leaves numerals and dotted names to the rules', () => {
    const text = textOf([...'iivxIVXa2  .-\n', 'part', 'COM', 'js', "o'"]);
    holds(text, (words) =>
      assert.equal(apply(words, ['titleCase']), apply(words, [{ transform: 'titleCase', spellings: [] }])),
    );
  });
});

describe('prose among markup', () => {
  const page = textOf([
    ...'aAßİ ª.,!\n*_[]`#>-\x1f',
    '. ',
    '\n\n',
    '](a.md)',
    '&amp;',
    '<b>',
    'x.js',
    'http://a.b',
    '好。',
  ]);

  it('changes only in its letter case', () => {
    const folded = (text) => text.toLowerCase().toUpperCase();
    holds(page, fc.constantFrom('titleCase', 'sentenceCase', 'nameCase'), (text, step) =>
      assert.equal(folded(apply(text, [step], { language: 'markdown' })), folded(text)),
    );
  });

  it('is split with nothing lost or added but margins', () => {
    const content = (text) => text.replace(/[\s>#*-]/g, '');
    holds(page, fc.constantFrom('markdown', 'plaintext', undefined), (text, language) =>
      assert.equal(content(apply(text, ['splitSentences'], { language })), content(text)),
    );
  });
});
