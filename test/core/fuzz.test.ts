import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, catalogue, TextwrightError } from '../../src/core';
import { CLUSTERS, holds, inputFor, stepFor, textOf } from './arbitraries';

// Each parser that the project wrote is given sentences of its grammar, whose meaning is known, and then the same
// sentences with damage. Escapes, JSON and the order of arithmetic have theirs beside their families' other tests.

const run = (text, transform, options = {}) => apply(text, [{ transform, ...options }]);
const list = (item, maxLength = 4) => fc.array(item, { minLength: 1, maxLength });

/** Sentences are pairs of a text and what it means. This puts some side by side. */
const joined = (parts, separator = '', between = separator) => ({
  text: parts.map(({ text }) => text).join(separator),
  meaning: parts.map(({ meaning }) => meaning).join(between),
});
const adjoined = (parts) => joined(parts);

/** A sentence with a few of its code points dropped, doubled, or replaced by others of it. */
const damaged = (texts) =>
  fc.tuple(texts, list(fc.tuple(fc.nat(), fc.nat(2), fc.nat(), fc.nat(3)))).map(([text, edits]) => {
    const points = [...text];
    for (const [at, dropped, from, copied] of edits) {
      const source = from % (points.length + 1);
      points.splice(at % (points.length + 1), dropped, ...points.slice(source, source + copied));
    }
    return points.join('');
  });

function givesResultOrRefusal(work) {
  try {
    assert.ok(work().isWellFormed());
  } catch (error) {
    if (!(error instanceof TextwrightError)) throw error;
    assert.doesNotMatch(error.message, /undefined|NaN|\[object/);
  }
}

function fuzz(name, sentences, read) {
  describe(`the parser of ${name}`, () => {
    it('reads what its grammar writes', () => {
      holds(sentences, ({ text, meaning }) => assert.equal(read(text), meaning));
    });

    it('gives damaged text a result or a refusal', () => {
      holds(damaged(sentences.map(({ text }) => text)), (text) => givesResultOrRefusal(() => read(text)));
    });
  });
}

/** A value with delimiters and quotes in it, in quotes and after optional spaces. */
const quotedField = (pieces) =>
  fc.tuple(textOf([...pieces, ...'a,;" ', ...CLUSTERS], 5), fc.constantFrom('', ' ')).map(([value, space]) => ({
    text: `${space}"x${value.replaceAll('"', '""')}"`,
    meaning: `x${value}`,
  }));
const plainField = textOf([...'ab1', ...CLUSTERS], 3).map((value) => ({ text: `x${value}`, meaning: `x${value}` }));

const field = fc.oneof(plainField, quotedField(['\n']));
fuzz(
  'fields',
  list(fc.tuple(field, field)).map((rows) => ({
    text: ['k,v', ...rows.map((row) => joined(row, ',').text)].join('\n'),
    meaning: JSON.stringify(rows.map(([k, v]) => ({ k: k.meaning, v: v.meaning }))),
  })),
  (text) => run(run(text, 'csvToJson', { delimiter: ',' }), 'minifyJson'),
);

const { item } = fc.letrec((tie) => ({
  bracketed: fc
    .tuple(fc.constantFrom('()', '[]'), list(fc.oneof({ maxDepth: 3 }, plainField, tie('bracketed'))))
    .map(([[open, close], inner]) => open + joined(inner, ',').text + close)
    .map((text) => ({ text, meaning: text })),
  escaped: fc.constantFrom(...',"(^', ...CLUSTERS).map((character) => ({ text: `^${character}`, meaning: character })),
  item: fc.oneof(quotedField([...'()']), list(fc.oneof(plainField, tie('bracketed'), tie('escaped'))).map(adjoined)),
}));
fuzz(
  'items to split',
  list(item).map((items) => joined(items, ',', '\n')),
  (text) => run(text, 'split', { delimiters: [','], quotes: '"', brackets: '()[]', escape: '^' }),
);

const LETTERS = [...'abcde'];
const position = fc.integer({ min: -7, max: 7 }).filter(Boolean);
const lettersIn = (from, to) => {
  const [first, last] = [from, to].map((at) => (at > 0 ? at : LETTERS.length + 1 + at));
  return LETTERS.filter((_, index) => index + 1 >= first && index + 1 <= last).join('');
};
const range = fc.oneof(
  position.map((at) => ({ text: `${at}`, meaning: lettersIn(at, at) })),
  position.map((at) => ({ text: `${at}..`, meaning: lettersIn(at, -1) })),
  position.map((at) => ({ text: ` ..${at}`, meaning: lettersIn(1, at) })),
  fc.tuple(position, position).map(([from, to]) => ({ text: `${from}..${to}`, meaning: lettersIn(from, to) })),
);
fuzz(
  'ranges',
  list(range).map((ranges) => joined(ranges, ',', '')),
  (text) => run(LETTERS.join(''), 'slice', { range: text }),
);

const numberRange = fc.tuple(fc.nat(12), fc.nat(12), fc.constantFrom('-', '..', ' - ')).map(([from, to, sign]) => ({
  text: from + sign + to,
  meaning: Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => from + step * Math.sign(to - from)).join(),
}));
fuzz(
  'number ranges',
  list(numberRange, 2).map((ranges) => joined(ranges, ',')),
  (text) => run(text, 'expandRanges', { max: 20 }),
);

const sentencesOf = (meanings) =>
  list(fc.constantFrom(...Object.entries(meanings).map(([text, meaning]) => ({ text, meaning }))), 8).map(adjoined);

fuzz(
  'templates',
  sentencesOf({ '{a}': '{b}', '{b}': '$&', '{c}': '{c}', '{{': '{', '}}': '}', '\\{': '{', '\\}': '}', '🦊 ': '🦊 ' }),
  (text) => run(text, 'fillTemplate', { values: { a: '{b}', b: '$&' } }),
);

fuzz(
  'replacements',
  sentencesOf({ $1: 'a', $2: '', '$<n>': 'b', '$&': 'ab', $$: '$', $9: '$9', '$ ': '$ ', '🦊': '🦊' }),
  (text) => run('ab', 'replace', { find: '(a)(x)?(?<n>b)', with: text, regex: true }),
);

const prose = sentencesOf({ a: 'a', '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '"', '🦊': '🦊' });
const wrapped = (inner, [open, close], element) =>
  inner.map(({ text, meaning }) => ({ text: open + text + close, meaning: `<${element}>${meaning}</${element}>` }));

const { bbcode } = fc.letrec((tie) => ({
  bbcode: list(
    fc.oneof(
      { maxDepth: 3 },
      prose,
      wrapped(prose, ['[code]', '[/code]'], 'code'),
      wrapped(tie('bbcode'), ['[B]', '[/b]'], 'b'),
      wrapped(tie('bbcode'), ['[quote]', '[/quote]'], 'blockquote'),
      prose.map(({ text, meaning }) => ({
        text: `[url=https://a.org/?b&c]${text}[/url]`,
        meaning: `<a href="https://a.org/?b&amp;c">${meaning}</a>`,
      })),
    ),
    3,
  ).map(adjoined),
}));
fuzz('BBCode', bbcode, (text) => run(text, 'bbcodeToHtml'));

const amid = (inner) => fc.tuple(prose, inner, prose).map(adjoined);
const italic = wrapped(prose, ["''", "''"], 'em');
const styled = list(amid(fc.oneof(italic, wrapped(fc.oneof(prose, amid(italic)), ["'''", "'''"], 'strong')))).map(
  adjoined,
);
fuzz(
  'wiki markup',
  list(fc.oneof(styled, wrapped(styled, ['== ', ' =='], 'h2'))).map((lines) => joined(lines, '\n')),
  (text) => run(text, 'wikiToHtml'),
);

const FORMS = {
  '(A + B)': (a, b) => a + b,
  '(A - B)': (a, b) => a - b,
  '(A % 7 * B)': (a, b) => (a % 7) * b,
  '(-(A) ^ 2 % 5)': (a) => -(a ** 2) % 5,
  'MIN(A, B)': Math.min,
  'abs(A)': Math.abs,
  'round(A / 4 + 0.1)': (a) => Math.round(a / 4 + 0.1),
  'If(A <= B, 1, 2)': (a, b) => (a <= b ? 1 : 2),
};
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 3 },
    fc.integer({ min: -20, max: 20 }).map((value) => ({ text: `${value}`, meaning: `${value}` })),
    fc.tuple(fc.constantFrom(...Object.keys(FORMS)), tie('expression'), tie('expression')).map(([form, a, b]) => ({
      text: form.replace(/\b[AB]\b/g, (slot) => (slot === 'A' ? a : b).text),
      meaning: `${FORMS[form](Number(a.meaning), Number(b.meaning))}`,
    })),
  ),
}));
fuzz('expressions', expression, (text) => run(text, 'evaluate'));

describe('the parser of steps', () => {
  const transforms = fc.constantFrom(...catalogue);
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('', '__proto__', '\ud83d', '(', -1, 0.5, [[]]));

  it('gives JSON of any shape a result or a refusal', () => {
    holds(fc.oneof(junk, fc.array(junk)), (steps) => givesResultOrRefusal(() => apply('a', steps)));
  });

  it('gives any value for any option a result or a refusal', () => {
    const amended = transforms.chain((transform) => {
      const names = [...Object.keys(transform.options ?? {}), 'transform', 'within', 'eachLine', 'locale', '__proto__'];
      const change = fc.tuple(stepFor(transform), fc.constantFrom(...names), junk);
      return fc.tuple(
        inputFor(transform),
        change.map(([step, name, value]) => ({ ...step, [name]: value })),
      );
    });
    holds(amended, ([text, step]) => givesResultOrRefusal(() => apply(text, [step])));
  });

  it('runs a pipeline as its steps one after another', () => {
    const steps = list(transforms.filter(({ report, examples }) => !report && !examples[0].shape).chain(stepFor));
    holds(textOf([...'aB1, \n', ...CLUSTERS]), steps, (text, pipeline) => {
      const run = (input, some) => apply(input, some, { lineEnding: '\n' });
      let expected;
      try {
        expected = pipeline.reduce((input, step) => run(input, [step]), text);
      } catch {
        return assert.throws(() => run(text, pipeline), TextwrightError);
      }
      assert.equal(run(text, pipeline), expected);
    });
  });
});
