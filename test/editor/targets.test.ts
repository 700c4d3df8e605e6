import { assert } from 'chai';
import { configure, refuses, turns } from './editor';

describe('what is acted on:', () => {
  it('each selection on its own', () => turns('«a b» c «d e»', 'titleCase', {}, '«A B» c «D E»'));
  it('the selections and not the carets', () => turns('«a» b‸ c', 'upperCase', {}, '«A» b‸ c'));
  it('the whole document with no selection', () => turns('ab\nc‸d\n', 'upperCase', {}, 'AB\nC‸D\n'));
  it('an empty document', () => turns('‸', 'slug', {}, '‸'));

  it('the identifier at each caret', () =>
    turns('let ‸fooBar = oneTwo‸ + keepMe', 'snakeCase', {}, 'let ‸foo_bar = one_two‸ + keepMe'));
  it('a word with two carets once', () => turns('‸fooBar‸ x', 'cycleCase', {}, '‸FooBar‸ x'));
  it('a name with accents and hyphens', () => turns('x ‸größe-der-tür', 'camelCase', {}, 'x ‸größeDerTür'));
  it('the number at each caret', () => turns('‸009 -1‸ 5', 'increment', {}, '‸010 0‸ 5'));
  it('each caret, to insert', () => turns('a‸\nb‸\nc‸', 'sequence', { start: 9 }, 'a9‸\nb10‸\nc11‸'));

  it('nothing, when the caret is at no identifier', async () => {
    const { message } = await turns('fooBar ‸ x', 'snakeCase', {}, 'fooBar ‸ x');
    assert.match(message, /no identifier at the caret/);
  });

  it('whole lines', () => turns('z\nc«c\nbb\na»a\ny', 'sortLines', {}, 'z\n«aa\nbb\ncc»\ny'));
  it('not the line on whose column 0 a selection ends', () => turns('«c\nb\n»a', 'sortLines', {}, '«b\nc\n»a'));
  it('one-line selections among themselves', () => turns('«c», «a», «b»', 'sortLines', {}, '«a», «b», «c»'));
  it('lines selected to column 0 of the next, among themselves', () =>
    turns('«c\r\n»x\r\n«b\r\n»y\r\n«a»', 'sortLines', {}, '«a\r\n»x\r\n«b\r\n»y\r\n«c»'));
  it('no one-line selections, if some would be dropped', () =>
    refuses('«a» «a» «b»', 'removeDuplicateLines', {}, /3 selections are treated as lines/));

  it('the scope: document', () => turns('«a» b', 'upperCase', { scope: 'document' }, '«A» B'));
  it('the scope: line', () => turns('a\nb ‸c\nd', 'upperCase', { scope: 'line' }, 'a\nB ‸C\nd'));
  it('the scope: word', () => turns('a b‸c d', 'upperCase', { scope: 'word' }, 'a B‸C d'));
  it('the scope: selection', () => turns('a‸b', 'upperCase', { scope: 'selection' }, 'a‸b'));

  it('what textwright.emptySelection says', async () => {
    await configure('emptySelection', 'line');
    await turns('a\n‸b c', 'upperCase', {}, 'a\n‸B C');
    await turns('aB\n‸cD, eF', 'snakeCase', {}, 'aB\n‸c_d, e_f');
    await configure('emptySelection', 'word');
    await turns('a ‸b c', 'upperCase', {}, 'a ‸B c');
    await configure('emptySelection', 'document');
    await turns('‸aB\ncD', 'snakeCase', {}, '‸a_b\nc_d');
  });

  it('only the matches of `within`', () =>
    turns('‸<aB>cD</aB>', 'snakeCase', { within: '</?(\\w+)' }, '‸<a_b>cD</a_b>'));
});
