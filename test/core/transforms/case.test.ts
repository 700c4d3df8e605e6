import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { casingFor } from '../../../src/core/text/casing';
import { CaseWriter } from '../../../src/core/transforms/case/caseWriter';
import { recaseProse } from '../../../src/core/transforms/case/recaseProse';
import { NAME_STYLES, restyle } from '../../../src/core/transforms/case/restyle';
import { sentenceRule } from '../../../src/core/transforms/case/sentenceCase';
import { anyText, holds, richText, RUNS, textOf } from '../arbitraries';

const names = textOf([..."aAbBsS12_-./$' \tßİΣ北ℝ𐐀𐐨\u0301", 'URL', 'foo']);
const lowerCaseWords = fc.array(fc.stringMatching(/^[a-rt-zéж𐐨]{2,6}\d?$/u), { minLength: 2, maxLength: 5 });

describe('the case writer', () => {
  it('writes through its tables what the casing functions give', () => {
    const wordCases = fc.constantFrom('lower', 'upper', 'capitalize', 'upperFirst');
    const words = fc.array(fc.tuple(fc.oneof(anyText, textOf([...'aZéßİıΣǆǅაᾳﬁ1\u0301\u0345'], 4)), wordCases));
    const law = (parts, locale) => {
      const casing = casingFor(locale);
      const writer = new CaseWriter(parts.map(([word]) => word).join(''), casing);
      let start = 0;
      for (const [word, wordCase] of parts) writer.write(start, (start += word.length), wordCase);
      assert.equal(writer.output.take(), parts.map(([word, wordCase]) => casing[wordCase](word)).join(''));
    };
    fc.assert(fc.property(words, fc.constantFrom(undefined, undefined, 'tr', 'nl', 'lt'), law), RUNS);
  });

  it('carries on across chunks, and past words longer than one', () => {
    const long = 'x'.repeat(20_000);
    const text = `${'oneTwo𐐀, '.repeat(5000)}${long}End`;
    assert.equal(apply(text, ['snakeCase']), `${'one_two_𐐨, '.repeat(5000)}${long}_end`);
  });
});

describe('sentenceCase', () => {
  it('gives the same result on the fast path as on the plain one', () => {
    const words = textOf([..."   .?\n'iIaAéЖжⅧ𐐀\u0301", '. ', 'sea', 'ii', 'NASA', 'THE END', 'iPhone', 'e.g. ']);
    holds(
      fc.oneof(richText, words),
      fc.boolean(),
      fc.constantFrom(undefined, 'tr', 'nl'),
      (text, lowerRest, locale) => {
        const recase = (skip) => recaseProse(text, casingFor(locale), sentenceRule(text, { lowerRest, locale }, skip));
        assert.equal(
          recase(undefined),
          recase((_text, start) => start),
        );
      },
    );
  });
});

describe('name styles', () => {
  it('give the same result on the fast path as on the plain one', () => {
    const neutral = casingFor(undefined);
    const long = textOf([..."aAbsS1_- .\n'é", 'URL', 'someName '.repeat(500), 'oneTwo, '.repeat(500)]);
    const law = (text, style) =>
      assert.equal(restyle(text, style, neutral), restyle(text, style, { ...neutral, isNeutral: false }));
    fc.assert(fc.property(fc.oneof(anyText, names, long), fc.constantFrom(...Object.values(NAME_STYLES)), law), RUNS);
  });

  it('find the same words in each other', () => {
    const styles = ['camelCase', 'pascalCase', 'constantCase', 'kebabCase', 'dotCase', 'pathCase', 'headerCase'];
    const law = (words, style) => assert.equal(apply(words.join(' '), [style, 'snakeCase']), words.join('_'));
    fc.assert(fc.property(lowerCaseWords, fc.constantFrom(...styles), law), RUNS);
  });

  it('touch nothing but word breaks', () => {
    const withoutBreaks = (text) => text.replace(/[-_./\p{Zs}]/gu, '');
    const law = (text) => assert.equal(withoutBreaks(apply(text, ['splitWords'])), withoutBreaks(text));
    fc.assert(fc.property(fc.oneof(richText, names), law), RUNS);
  });

  for (const id of ['snakeCase', 'constantCase', 'kebabCase']) {
    it(`${id} changes nothing a second time`, () => {
      const law = (text) => assert.equal(apply(text, [id, id]), apply(text, [id]));
      fc.assert(fc.property(fc.oneof(richText, names), law), RUNS);
    });
  }
});

describe('prose styles', () => {
  it('titleCase gives the same result when it must look at each word', () => {
    const plain = textOf([
      ..."   ,.:;!?-\t\naAbǅİé3ßǆΣⅣ'",
      'the',
      'URL',
      'x@y.org',
      '\u0301',
      'lorem ipsum '.repeat(300),
    ]);
    const wordByWord = { transform: 'titleCase', spellings: [] };
    const law = (text) => assert.equal(apply(text, ['titleCase']), apply(text, [wordByWord]));
    fc.assert(fc.property(fc.oneof(anyText, plain), law), RUNS);
  });

  it('change only letter case', () => {
    const prose = textOf([...'aAiI .:!\'"-\né1', 'the', 'OF', 'mc', 'e.g.', 'http://a.b', 'x@y.org', 'node.js']);
    const title = { transform: 'titleCase', style: 'chicago', spellings: ['Node.js', 'a x', 'I'] };
    const law = (text, step) => assert.equal(apply(text, [step]).toLowerCase(), text.toLowerCase());
    fc.assert(
      fc.property(prose, fc.constantFrom(title, 'titleCase', 'sentenceCase', 'nameCase', 'swapCase'), law),
      RUNS,
    );
  });
});
