import assert from 'node:assert/strict';
import anyAscii from 'any-ascii';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { anyText, richText, RUNS, textOf } from '../arbitraries';

const run = (text, transform, options = {}) => apply(text, [{ transform, ...options }]);
const codePoints = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));
const oneLine = richText.map((text) => text.replace(/[\n\x85\u2028]/g, ' '));

describe('slugs', () => {
  it('are the same on the fast path, which a separator of one unit takes, as on the plain one', () => {
    const long = textOf([..."a Zé-'北\n\u0301", 'lorem, ipsum '.repeat(400)]);
    const options = fc.record({ ascii: fc.boolean(), case: fc.constantFrom('lower', 'upper', 'keep') });
    const law = (text, options) =>
      assert.equal(
        run(text, 'slug', { ...options, separator: '⁂' }),
        run(text, 'slug', { ...options, separator: '⁂⁂' }).replaceAll('⁂⁂', '⁂'),
      );
    fc.assert(fc.property(fc.oneof(richText, long), options, law), RUNS);
  });

  it('are ASCII words within the length, or else the line as it was', () => {
    const law = (line, maxLength) => {
      const slug = run(`a ${line}`, 'slug', { maxLength });
      assert.match(slug, /^[a-z\d]+(-[a-z\d]+)*$/);
      assert.ok(slug.length <= maxLength && `${run(`a ${line}`, 'slug')}-`.startsWith(`${slug}-`));
    };
    fc.assert(fc.property(oneLine, fc.integer({ min: 1, max: 40 }), law), RUNS);
  });

  it('never repeat when they are to be unique', () => {
    const law = (lines, maxLength) => {
      const slugs = run(lines.map((line) => `a${line}`).join('\n'), 'slug', { unique: true, maxLength }).split('\n');
      assert.equal(new Set(slugs).size, lines.length);
    };
    const lines = fc.array(textOf([...'a 23'], 3), { minLength: 1, maxLength: 40, size: 'max' });
    fc.assert(fc.property(lines, fc.integer({ min: 2, max: 8 }), law), RUNS);
  });
});

describe('removeDiacritics', () => {
  it('leaves no mark on any Latin or Greek letter, composed or not', () => {
    for (const letter of codePoints(0xc0, 0x2200).filter((text) => /(?=\p{L})[\p{sc=Latin}\p{sc=Greek}]/u.test(text))) {
      const plain = run(letter, 'removeDiacritics');
      assert.doesNotMatch(plain.normalize('NFD'), /\p{M}/u, letter);
      assert.equal(run(letter.normalize('NFD'), 'removeDiacritics'), plain.normalize('NFD'), letter);
    }
  });
});

describe('toAscii', () => {
  it('gives ASCII for any text', () => {
    fc.assert(
      fc.property(anyText, (text) => assert.match(run(text, 'toAscii'), /^[\0-\x7f]*$/)),
      RUNS,
    );
  });

  it('spells what it knows without the library as the library does', () => {
    for (const character of [...codePoints(0xc0, 0x24f), ...codePoints(0x1e00, 0x1eff), ...'\u00a0€…‘’“”„«»–—']) {
      assert.equal(run(character, 'toAscii'), anyAscii(character), character);
    }
  });
});

describe('keepCharacters and removeCharacters', () => {
  it('share a line out between them', () => {
    const classes = fc.subarray(['letters', 'digits', 'whitespace', 'punctuation', 'symbols', 'emoji', 'nonAscii']);
    const law = (line, classes) => {
      const [kept, left] = ['keepCharacters', 'removeCharacters'].map((id) =>
        run(line, id, { classes, characters: 'a' }),
      );
      assert.deepEqual([...kept, ...left].sort(), [...line].sort());
    };
    fc.assert(fc.property(oneLine, classes, law), RUNS);
  });
});

describe('safeFileName', () => {
  it('gives a name that every system takes', () => {
    const law = (line, replacement) => {
      const name = run(`${line}?`, 'safeFileName', { replacement });
      assert.doesNotMatch(name, /[<>:"/\\|?*\p{Cc}]|[. ]$|^$|^(con|nul) *(\.|$)/iu);
      assert.ok(Buffer.byteLength(name) <= 255);
    };
    const line = textOf([...'a. /\t🦊', 'con', 'NUL', '.txt', 'é'.repeat(60), ' '.repeat(130)], 6);
    fc.assert(fc.property(line, fc.constantFrom('_', '', '.', ' ', '北'), law), RUNS);
  });
});

describe('fixMojibake', () => {
  it('undoes one or two misreadings', () => {
    const misread = (text) => Buffer.from(text).toString('latin1');
    const law = (text) => {
      assert.equal(run(misread(text), 'fixMojibake'), text);
      assert.equal(run(misread(misread(text)), 'fixMojibake'), text);
    };
    fc.assert(
      fc.property(
        richText.map((text) => `café ${[...text].join(' ')}`),
        law,
      ),
      RUNS,
    );
  });
});

describe('quotes', () => {
  it('are straightened back to what was curled', () => {
    const law = (text) => assert.equal(apply(text, ['curlQuotes', 'straightenQuotes']), text);
    fc.assert(fc.property(textOf([...`''"" an9(.\n`]), law), RUNS);
  });

  it('are swapped without changing what a string holds', () => {
    const law = (value) => {
      const literal = JSON.stringify(value);
      assert.equal(run(literal, 'swapQuotes').at(0), "'");
      assert.equal(apply(literal, ['swapQuotes', 'swapQuotes']), literal);
    };
    fc.assert(fc.property(textOf([...`a '"\\\né`], 8), law), RUNS);
  });
});
