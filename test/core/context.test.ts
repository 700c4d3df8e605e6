import assert from 'node:assert/strict';
import { apply, transformById } from '../../src/core';
import { START } from '../../src/core/error';
import { languageOfFile } from '../../src/core/formats/fileLanguage';
import { runSteps } from '../../src/core/run/pipeline';

/** A transform that writes down the language that it is told its text is in. */
const language = {
  ...transformById('trim'),
  options: {},
  prepare: () => (_text, site) => String(site.reading().language),
};
const converter = { ...language, languageAfter: () => 'yaml' };

const run = (context, ...steps) =>
  runSteps(
    steps.map(([transform, options = {}]) => ({ transform, options })),
    'a',
    [{ start: 0, end: 1, origin: START }],
    context,
  )[0];

describe("a step's context", () => {
  it("has the document's language, unless the step names a syntax", () => {
    assert.equal(run({}, [language]), 'undefined');
    assert.equal(run({ language: 'go' }, [language]), 'go');
    assert.equal(run({ language: 'go' }, [language, { eachLine: true }]), 'go');
    assert.equal(run({ language: 'go' }, [language, { syntax: 'sql' }]), 'sql');
    assert.equal(run({ language: 'go' }, [language, { syntax: 'sql' }], [language]), 'go');
  });

  it('has the language that an earlier step converted the whole text to', () => {
    assert.equal(run({ language: 'go' }, [converter], [language]), 'yaml');
    assert.equal(run({ language: 'go' }, [converter, { within: '.+' }], [language]), 'go');
  });

  it('lets a transform survey every piece before it rewrites one', () => {
    const prepare = () => {
      const seen = [];
      return { survey: (text, site) => seen.push(site.lineBefore() + text), rewrite: () => seen.join('+') };
    };
    const step = { transform: { ...language, prepare }, options: { within: '\\d' } };
    const targets = [
      { start: 0, end: 2, origin: START },
      { start: 3, end: 5, origin: START },
    ];
    assert.deepEqual(runSteps([step], 'a1\nb2', targets, { before: 'x\n> ' }), ['a> a1+b2', 'b> a1+b2']);
  });

  it('draws the same random values from the same entropy, and new ones without', () => {
    const shuffled = (context) => apply('abcdefghijklmnopqrstuvwxyz', ['shuffleCharacters'], context);
    assert.equal(shuffled({ entropy: 'one' }), shuffled({ entropy: 'one' }));
    assert.notEqual(shuffled({ entropy: 'one' }), shuffled({ entropy: 'two' }));
    assert.notEqual(shuffled({}), shuffled({}));
  });

  it("takes a plain-text file's language from its extension", () => {
    assert.equal(languageOfFile('plaintext', '/data/Ports.CSV'), 'csv');
    assert.equal(languageOfFile('plaintext', '/notes.txt'), undefined);
    assert.equal(languageOfFile('python', '/odd.csv'), 'python');
  });
});
