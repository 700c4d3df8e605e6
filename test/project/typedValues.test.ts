import assert from 'node:assert/strict';
import fc from 'fast-check';
import { notationFor } from '../../src/ui/prompts/typedValues';
import { RUNS, textOf } from '../core/arbitraries';

const notation = (type, isRegex = false) => notationFor({ type, description: '' }, isRegex);

describe('values typed in an input box', () => {
  const rows = [
    ['text', String.raw`a\nb\t\\n C:\dir`, 'a\nb\t\\n C:\\dir'],
    ['integer', ' -12 ', -12],
    ['integer', '12 apples', '12 apples'],
    ['integer', '', undefined],
    ['list', String.raw`one, two words ,\,,\s`, ['one', 'two words', ',', ' ']],
    ['list', ',', [',']],
    ['pairs', String.raw`a=b=c, x\=y = `, { a: 'b=c', 'x=y': '' }],
    ['pairs', '__proto__=x', JSON.parse('{"__proto__": "x"}')],
  ];
  for (const [type, typed, value] of rows) {
    it(`read ${JSON.stringify(typed)} as ${type}`, () => assert.deepEqual(notation(type).read(typed), value));
  }

  it('leave a regex as it is', () => {
    assert.equal(notation('text', true).read(String.raw`\\n`), String.raw`\\n`);
    assert.deepEqual(notation('list', true).read('a{1,2}'), ['a{1,2}']);
  });

  it('name an item that is no pair', () => assert.throws(() => notation('pairs').read('a=b, c'), /"c" is not a pair/));

  it('refuse an empty item, but not a comma just typed', () => {
    assert.throws(() => notation('list').read(',,;'), /An item is empty/);
    assert.deepEqual(notation('list').read('a, '), ['a']);
  });

  it('take two columns from the clipboard, and no more', () => {
    assert.deepEqual(notation('pairs').fromClipboard('"x,y",z\r\na, b\r\n'), { 'x,y': 'z', a: 'b' });
    assert.deepEqual(notation('pairs').fromClipboard('a => b => c'), { a: 'b => c' });
    assert.throws(() => notation('pairs').fromClipboard('a\tb\tc'), /two columns/);
  });

  it('read back as they were written', () => {
    const text = textOf([...'\\nts,= \n\té'], 8);
    const item = text.filter((value) => value !== '');
    const values = fc.oneof(
      fc.tuple(fc.constant('text'), text),
      fc.tuple(fc.constant('list'), fc.array(item, { minLength: 1 })),
      fc.tuple(fc.constant('pairs'), fc.dictionary(item, text, { minKeys: 1, noNullPrototype: true })),
    );
    const readsBack = ([type, value]) => assert.deepEqual(notation(type).read(notation(type).write(value)), value);
    fc.assert(fc.property(values, readsBack), RUNS);
  });
});
