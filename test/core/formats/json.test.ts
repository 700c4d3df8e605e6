import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TextwrightError } from '../../../src/core/error';
import { visitJson } from '../../../src/core/formats/json/json';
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
