import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { apply, TextwrightError } from '../../../src/core';
import { visitJson } from '../../../src/core/formats/json/json';
import { readJson, writeJson } from '../../../src/core/formats/json/tree';
import { holds, textOf } from '../arbitraries';

function partsOf(text) {
  const parts: string[] = [];
  const bracket = (written) => parts.push(written);
  const token = (_value, written) => parts.push(written);
  visitJson(text, { open: bracket, close: bracket, key: token, scalar: token });
  return parts;
}

function accepts(read, text, errorType) {
  try {
    read(text);
    return true;
  } catch (error) {
    assert.ok(error instanceof errorType);
    return false;
  }
}

describe('JSON reading', () => {
  it('accepts what JSON.parse accepts, and nothing else', () => {
    const junk = textOf([...'{}[]:,"\\-+.01eu \n\t\u00a0/', '"a"', 'true', 'null', '//'], 7);
    const law = (text) => assert.equal(accepts(partsOf, text, TextwrightError), accepts(JSON.parse, text, SyntaxError));
    holds(fc.oneof(junk, fc.json()), law);
  });

  it('gives parts as they are written, past a byte-order mark', () => {
    assert.deepEqual(partsOf('\ufeff{"\\u0061": [1.50, 1e400]}'), ['{', '"\\u0061"', '[', '1.50', '1e400', ']', '}']);
  });

  it('names the place of a fault', () => {
    assert.throws(() => partsOf('[1,\n 2 3]'), /Line 2, column 4: .*comma/);
  });

  it('takes 1,000 levels and refuses more', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    assert.equal(partsOf(nested(1000)).length, 2000);
    assert.throws(() => partsOf(nested(1001)), /nested deeper/);
  });
});

describe('the JSON tree', () => {
  it('is written as JSON.stringify writes its value', () => {
    holds(fc.jsonValue(), fc.constantFrom('', '  ', '\t'), (value, indent) => {
      assert.equal(writeJson(readJson(JSON.stringify(value)).value, indent), JSON.stringify(value, null, indent));
    });
  });

  it('keeps digits, order, repeats and __proto__', () => {
    const text = '{"b":12345678901234567890,"2":1.50,"__proto__":{"b":1e400},"b":null}';
    assert.equal(writeJson(readJson(text).value, ''), text);
  });

  it('knows its places, its comments, and several values from one', () => {
    const members = [{ name: 'a', offset: 1, value: { kind: 'number', written: '1', offset: 6 } }];
    const value = { kind: 'object', members, offset: 0 };
    assert.deepEqual(readJson(' "a": 1, // one'), { value, isSeveral: false, hasComments: true });
    assert.equal(writeJson(readJson('{}\n[1,]').value, ''), '[{},[1]]');
  });
});

describe('JSON with comments anywhere', () => {
  const gap = textOf([' ', '\n', '\n\n', '/* a, "b" */', '/* c\n// d */', '// e */,\n'], 3);
  const { value } = fc.letrec((tie) => {
    const list = (entry, [open, close]) =>
      fc
        .tuple(fc.array(fc.tuple(gap, entry, gap), { maxLength: 3 }), fc.boolean(), gap)
        .map(([entries, hasLastComma, last]) => {
          const inside = entries.map((parts, index) => parts.join('').replace('#', `${(index * 2) % 3}`));
          return open + inside.join(',') + (hasLastComma && entries.length > 0 ? ',' : '') + last + close;
        });
    const member = fc.tuple(gap, gap, tie('value')).map(([before, after, inner]) => `"#"${before}:${after}${inner}`);
    return {
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('1', '"//"'), list(member, '{}'), list(tie('value'), '[]')),
    };
  });
  const read = (text) => {
    const errors = [];
    const read = parse(text, errors, { allowTrailingComma: true });
    assert.deepEqual(errors, []);
    return read;
  };
  const commentsOf = (text) => text.match(/\/\* [ac]|\/\/ e/g)?.sort() ?? [];

  it('keeps its value and its comments when it is formatted or sorted', () => {
    holds(gap, value, gap, fc.constantFrom('formatJson', 'sortJsonKeys', 'minifyJson'), (before, json, after, id) => {
      const text = before + json + after;
      const result = apply(text, [id]);
      assert.deepEqual(read(result), read(text));
      assert.deepEqual(commentsOf(result), id === 'minifyJson' ? [] : commentsOf(text));
    });
  });
});
