import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { apply, TextwrightError, transformById } from '../../../src/core';
import { anyText, holds, textOf } from '../arbitraries';

const escapeLike = textOf([
  ...'\\\\\\\'"`$%&#;+=,-./@:{}xuUN07aen \t\r\n\0\x7f\x85\x96\ufeff\u2028é🦊',
  ...['\\u', '\\x', '\\u{', 'd83e', 'dd8a', '0041', 'c3', 'a9', '%C3', '%a9', '&amp', '&#', "$'", '://'],
]);
const texts = fc.oneof(anyText, escapeLike);
const languages = Object.keys(transformById('escape').options.language.choices);

const run = (text, transform, options = {}) => apply(text, [{ transform, ...options }]);

/** The result, or `undefined` for a refusal that gives a place. */
function attempt(text, transform, options = {}) {
  try {
    return run(text, transform, options);
  } catch (error) {
    if (error instanceof TextwrightError && error.place) return undefined;
    throw error;
  }
}

describe('round trips', () => {
  const pairs = [
    ...['component', 'uri', 'header'].map((mode) => [{ transform: 'urlEncode', mode }, 'urlDecode']),
    [
      { transform: 'urlEncode', mode: 'form' },
      { transform: 'urlDecode', plusAsSpace: true },
    ],
    ...[false, true].map((nonAscii) => [{ transform: 'htmlEncode', nonAscii }, 'htmlDecode']),
    ...[false, true].map((urlSafe) => [{ transform: 'base64Encode', urlSafe }, 'base64Decode']),
    ['hexEncode', 'hexDecode'],
    ['punycodeEncode', 'punycodeDecode'],
    ['rot13', 'rot13'],
    ...languages.map((language) => ['escape', 'unescape'].map((transform) => ({ transform, language }))),
  ];
  for (const steps of pairs) {
    it(JSON.stringify(steps), () => {
      holds(texts, (text) => assert.equal(apply(text, steps), text));
      const long = `\ufeff${'é&北'.repeat(3000)} ${'a🦊'.repeat(9000)} ${'北'.repeat(255)} ${'北'.repeat(256)}`;
      assert.equal(apply(long, steps), long);
    });
  }
});

describe('encoders against Node', () => {
  it('writes Base64 and hex as Buffer does', () => {
    holds(texts, (text) => {
      const bytes = Buffer.from(text);
      assert.equal(run(text, 'base64Encode'), bytes.toString('base64'));
      assert.equal(run(text, 'base64Encode', { urlSafe: true }), bytes.toString('base64url'));
      assert.equal(run(text, 'hexEncode'), bytes.toString('hex'));
    });
  });

  it('decodes exactly the bytes that are UTF-8', () => {
    const edges = [0, 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xdf, 0xe0, 0xed, 0xef, 0xf0, 0xf4, 0xf5];
    holds(fc.array(fc.constantFrom(...edges), { maxLength: 4 }), (values) => {
      const bytes = Buffer.from(values);
      const expected = isUtf8(bytes) ? bytes.toString() : undefined;
      assert.equal(attempt(`${bytes.toString('base64')}\n`, 'base64Decode'), expected);
      assert.equal(attempt(`${bytes.toString('hex')}\r\n`, 'hexDecode'), expected);
      const encoded = bytes.toString('hex').replace(/../g, '%$&');
      assert.equal(run(encoded, 'urlDecode').includes('%'), expected === undefined);
    });
  });

  it('writes a form field as URLSearchParams does', () => {
    holds(texts, (text) => {
      assert.equal(`q=${run(text, 'urlEncode', { mode: 'form' })}`, new URLSearchParams({ q: text }).toString());
    });
  });

  it('hashes as crypto does', () => {
    holds(fc.tuple(texts, texts, fc.constantFrom('md5', 'sha1', 'sha256', 'sha512')), ([text, salt, algorithm]) => {
      const expected = createHash(algorithm).update(text + salt);
      assert.equal(run(text, 'hash', { algorithm, salt }), expected.digest('hex'));
    });
  });

  it('writes domains as the URL parser does', () => {
    holds(textOf([...'abzüéж北☃'], 10), (label) => {
      const domain = `a${label}.example`;
      assert.equal(run(domain, 'punycodeEncode'), domainToASCII(domain));
    });
  });

  it('escapes what JSON, JavaScript and RegExp read back', () => {
    holds(texts, (text) => {
      const escaped = (language) => run(text, 'escape', { language });
      assert.equal(JSON.parse(`"${escaped('json')}"`), text);
      for (const mark of '\'"`') assert.equal(runInThisContext(mark + escaped('javascript') + mark), text);
      assert.equal(new RegExp(escaped('regex'), 'u').exec(text)?.[0], text);
    });
  });

  for (const [language, parse] of Object.entries({ json: JSON.parse, javascript: runInThisContext })) {
    it(`unescapes ${language} as the engine does`, () => {
      holds(escapeLike, (junk) => {
        const source = junk.replace(/["\p{Cc}\u2028]/gu, '');
        let expected;
        try {
          expected = parse(`"${source}"`);
        } catch {
          expected = undefined;
        }
        assert.equal(attempt(source, 'unescape', { language }), expected?.isWellFormed() ? expected : undefined);
      });
    });
  }
});

describe('urlDecode', () => {
  it('reads a text the same way beside a stray %', () => {
    const encoded = fc.oneof(escapeLike, texts.map(encodeURIComponent));
    holds(encoded, (text) => assert.equal(run(`${text} %`, 'urlDecode'), `${run(text, 'urlDecode')} %`));
  });
});

describe('decoders on junk', () => {
  const junk = fc.oneof(texts, textOf(['e30', 'YQ', 'xn--', '9ca', 'ib9b', '0x', ...'...=a9-/ \n']));
  const decoders = ['urlDecode', 'htmlDecode', 'base64Decode', 'hexDecode', 'punycodeDecode', 'jwtDecode'];
  for (const [id, options] of [
    ...decoders.map((id) => [id]),
    ...languages.map((language) => ['unescape', { language }]),
  ]) {
    it(`${id} ${options?.language ?? ''} gives well-formed text or an error with a place`, () => {
      holds(junk, (text) => assert.ok((attempt(text, id, options) ?? '').isWellFormed()));
    });
  }
});

describe('notes', () => {
  const rows = [
    ['jwtDecode', 'e30.e30.', /not verified/],
    ['punycodeEncode', 'Ü.de', /lower-case/],
    ['punycodeEncode', 'ü'.repeat(256), /too long/],
    ['punycodeDecode', 'example.com', /No domain name/],
  ];
  for (const [id, text, expected] of rows) {
    it(`${id} says ${expected}`, () => {
      const notes = [];
      apply(text, [id], { onNote: (note) => notes.push(note) });
      assert.match(notes.join(), expected);
    });
  }
});
