import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  firstNumber,
  marksOf,
  proseNotation,
  readDecimal,
  readNumber,
  readNumbers,
  valueOf,
  writeDecimal,
} from '../../../src/core/formats/numbers';
import { holds } from '../arbitraries';

const valuesIn = (text, notation) =>
  Array.from(readNumbers(text, notation), (numeral) => writeDecimal(valueOf(numeral))).join(' ');

describe('the number reader', () => {
  const rows = [
    ['prose', '10_000 0xFFUL 0b1111_0000 1e-3 1u32', '10000 255 240 0.001 1'],
    ['prose', '$1,000.00, -$5 and (1,200)', '1000 -5 1200'],
    ['prose', '1.234,5 12,50 € 1’000', '1234.5 12.5 1000'],
    ['prose', 'f(1,200) [1,200] a,1,200 1,200,3 1,5', '1 200 1 200 1 200 1 200 3 1 5'],
    ['prose', '10,20,300 1,00,000', '10 20 300 100000'],
    ['prose', '1.250,3.125', '1.25 3.125'],
    ['prose', 'IMG_100_200 2024_01_05 3e45a', '100 200 2024 1 5 3 45'],
    ['prose', 'v1.2.3 a-1 .5 1..5', '1 2 3 1 0.5 1 5'],
    ['de', '1.234 1,5 1.234.567,89 2.5 1,2,3', '1234 1.5 1234567.89 2.5 1 2 3'],
    ['fr', '1 234,5', '1234.5'],
    ['code', "1,000 1_0 1'000 3.141_592 1.e3 017 0.5", '1 0 10 1000 3.141592 1000 15 0.5'],
  ];
  const notations = { prose: proseNotation(), code: { isCode: true, hasBareOctals: true } };
  for (const [kind, text, values] of rows) {
    it(`reads ${text} as ${kind}`, () => assert.equal(valuesIn(text, notations[kind] ?? proseNotation(kind)), values));
  }

  it('finds the first number for sorting', () => {
    const texts = ['a 1_000 b', '-0x10', '2_500.5', 'v1.2.3', '1_intro', '0x', '0xFFFFFFFFFFFFFFFF', 'none'];
    const values = texts.map((text) => firstNumber(text));
    assert.deepEqual(values, [1000, -16, 2500.5, 1.2, 1, 0, 2n ** 64n - 1n, undefined]);
  });
});

describe('the number writer', () => {
  const decimals = fc.record({ units: fc.bigInt(-(10n ** 25n), 10n ** 25n), places: fc.nat(8) });

  it('rounds as Intl does', () => {
    const modes = { nearest: 'halfExpand', down: 'floor', up: 'ceil' };
    holds(decimals, fc.nat(6), fc.constantFrom(...Object.keys(modes)), (value, places, rounding) => {
      const digits = { minimumFractionDigits: places, maximumFractionDigits: places };
      const intl = new Intl.NumberFormat('en', { ...digits, roundingMode: modes[rounding], signDisplay: 'negative' });
      const written = writeDecimal(value, { ...marksOf('en'), decimals: places, rounding });
      assert.equal(written, intl.format(`${value.units}e-${value.places}`));
    });
  });

  it('rounds to tens and pads', () => {
    assert.equal(writeDecimal(readDecimal('2485'), { decimals: -1, width: 6 }), '002490');
  });

  it('writes what the reader reads back, in any locale', () => {
    holds(decimals, fc.constantFrom('en', 'de', 'fr', 'de-CH', 'en-IN', 'ru'), (value, locale) => {
      const written = writeDecimal(value, { ...marksOf(locale), decimals: 2 });
      const read = valueOf(readNumber(written, proseNotation(locale)));
      assert.equal(writeDecimal(read, { decimals: 2 }), writeDecimal(value, { decimals: 2 }));
    });
  });
});
