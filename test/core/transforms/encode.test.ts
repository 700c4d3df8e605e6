import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { createHash, createHmac } from 'node:crypto';
import { domainToASCII, domainToUnicode } from 'node:url';
import { runInThisContext } from 'node:vm';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { apply, TextwrightError, transformById } from '../../../src/core';
import { withinBudget } from '../../../src/core/limits';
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
    ...['component', 'uri', 'header', 'all'].map((mode) => [{ transform: 'urlEncode', mode }, 'urlDecode']),
    [
      { transform: 'urlEncode', mode: 'form' },
      { transform: 'urlDecode', plusAsSpace: true },
    ],
    ...[false, true].map((nonAscii) => [{ transform: 'htmlEncode', nonAscii }, 'htmlDecode']),
    ...[false, true].map((urlSafe) => [{ transform: 'base64Encode', urlSafe }, 'base64Decode']),
    ['hexEncode', 'hexDecode'],
    ['base32Encode', 'base32Decode'],
    ['gzipEncode', 'gzipDecode'],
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

  const algorithms = fc.constantFrom(...Object.keys(transformById('hash').options.algorithm.choices));

  it('signs as crypto does', () => {
    holds(texts, texts, algorithms, (text, key, algorithm) => {
      assert.equal(run(text, 'hash', { algorithm, key }), createHmac(algorithm, key).update(text).digest('hex'));
    });
  });

  it('hashes as crypto does', () => {
    holds(fc.tuple(texts, texts, algorithms), ([text, salt, algorithm]) => {
      const expected = createHash(algorithm).update(text + salt);
      assert.equal(run(text, 'hash', { algorithm, salt }), expected.digest('hex'));
    });
  });

  it('writes domains as the URL parser does', () => {
    holds(textOf([...'abzüéж北☃ÜЖßΣςİıﬁｅＥ１ｶ㎒Ⅳᾳ\u00ad\u200b', 'e\u0301', '。a'], 10), (label) => {
      const domain = `ä${label}.example`;
      assert.equal(run(domain, 'punycodeEncode'), domainToASCII(domain));
      assert.equal(apply(domain, ['punycodeEncode', 'punycodeDecode']), domainToUnicode(domain));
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

describe('values as they are copied', () => {
  for (const [name, widths] of Object.entries({ base64: [64, 76], base32: [76], hex: [32, 60], gzip: [76] })) {
    it(`${name} is one value when it is wrapped`, () => {
      holds(texts, texts, fc.constantFrom(...widths), fc.constantFrom('\n', '\r\n'), (head, tail, width, ending) => {
        const wrapped = run(head + tail, `${name}Encode`).replace(new RegExp(`.{1,${width}}`, 'g'), `$&${ending}`);
        assert.equal(run(wrapped, `${name}Decode`), head + tail);
      });
    });

    it(`${name} is several values one to a line`, () => {
      holds(fc.array(fc.stringMatching(/^[a-z]{2,4}$/), { minLength: 2 }), fc.constantFrom('', '"'), (words, mark) => {
        const lines = words.map((word) => mark + run(word, `${name}Encode`) + mark);
        assert.equal(run(lines.join('\n'), `${name}Decode`), words.join('\n'));
      });
    });
  }
});

describe('gzip', () => {
  it('is read by zlib, and reads what zlib writes', () => {
    holds(texts.filter(Boolean), fc.nat(9), fc.constantFrom(1, 3000), (piece, level, times) => {
      const text = piece.repeat(times);
      assert.equal(gunzipSync(Buffer.from(run(text, 'gzipEncode'), 'base64')).toString(), text);
      const members = Buffer.concat([gzipSync(text, { level }), gzipSync(piece)]);
      assert.equal(run(members.toString('base64'), 'gzipDecode'), text + piece);
    });
  });

  it('refuses data that is cut anywhere, and never gives another text for damaged data', () => {
    holds(texts, fc.nat(), fc.nat(7), (text, place, bit) => {
      const data = gzipSync(text.repeat(3));
      const at = 1 + (place % (data.length - 1));
      assert.equal(attempt(data.subarray(0, at).toString('base64'), 'gzipDecode'), undefined);
      data[at] ^= 1 << bit;
      assert.ok([undefined, text.repeat(3)].includes(attempt(data.toString('base64'), 'gzipDecode')));
    });
  });

  it('refuses a bomb, whatever length it claims, and leaves it to the worker', () => {
    const honest = gzipSync(Buffer.alloc(101_000_000, 'a'), { level: 1 });
    const lying = Buffer.concat([honest.subarray(0, -4), Buffer.from([3, 0, 0, 0])]);
    for (const bomb of [honest, lying].map((data) => data.toString('base64'))) {
      assert.equal(
        withinBudget(100_000, () => run(bomb, 'gzipDecode')),
        undefined,
      );
      assert.throws(() => run(bomb, 'gzipDecode'), /longer than the limit/);
    }
  });
});

describe('urlDecode', () => {
  it('reads a text the same way beside a stray %', () => {
    const encoded = fc.oneof(escapeLike, texts.map(encodeURIComponent));
    holds(encoded, (text) => assert.equal(run(`${text} %`, 'urlDecode'), `${run(text, 'urlDecode')} %`));
  });
});

describe('decoders on junk', () => {
  const junk = fc.oneof(texts, textOf(['e30', 'YQ', 'xn--', '9ca', 'ib9b', '0x', ...'...=a9-/ \n']));
  const decoders = [
    'urlDecode',
    'htmlDecode',
    'base64Decode',
    'base32Decode',
    'hexDecode',
    'gzipDecode',
    'punycodeDecode',
    'jwtDecode',
  ];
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
