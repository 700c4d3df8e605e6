import assert from 'node:assert/strict';
import { displayWidth } from '../../../src/core/text/width';

const WIDTHS: [string, number][] = [
  ['', 0],
  ['a b', 3],
  ['e\u0301é©', 3],
  ['北京Ａ', 6],
  ['\u1112\u1161\u11ab', 2],
  ['ｶﾞ', 2],
  ['कि', 2],
  ['👨\u200d👩\u200d👧', 2],
  ['🇫🇷❤\ufe0f1\ufe0f\u20e3☝🏽', 8],
  ['\u200b\ufeff', 0],
];

describe('display width', () => {
  for (const [text, width] of WIDTHS) {
    it(`of ${JSON.stringify(text)} is ${width}`, () => assert.equal(displayWidth(text), width));
  }
});
