import assert from 'node:assert/strict';
import { apply } from '../../../src/core';
import { lessonFrom } from '../../../src/core/catalogue';
import { START } from '../../../src/core/error';
import { withinBudget } from '../../../src/core/limits';
import { readSteps } from '../../../src/core/readSteps';
import { runSteps } from '../../../src/core/run/pipeline';

const SWAP = [['Ana Ruiz', 'Ruiz, Ana']];
const byExample = (text: string, examples: string[][], more = {}) =>
  apply(text, [{ transform: 'byExample', examples, ...more }]);

function notesOf(text: string, examples: string[][]): string[] {
  const notes: string[] = [];
  apply(text, [{ transform: 'byExample', examples }], { onNote: (message) => notes.push(message) });
  return notes;
}

describe('Transform by Example', function () {
  this.timeout(20_000);

  it('keeps CRLF, blank lines, indentation and the final break', () => {
    assert.equal(byExample('Ana Ruiz\r\n\r\n  Bo Lind\r\n', SWAP), 'Ruiz, Ana\r\n\r\n  Lind, Bo\r\n');
  });

  it('runs within matches', () => {
    assert.equal(byExample('to "Ana Ruiz", "Bo Lind"', SWAP, { within: '"(.*?)"' }), 'to "Ruiz, Ana", "Lind, Bo"');
  });

  it('runs on each line', () => {
    assert.equal(byExample('Ana Ruiz\n\nBo Lind', SWAP, { eachLine: true }), 'Ruiz, Ana\n\nLind, Bo');
  });

  it('learns one program from all the selections', () => {
    const text = '03/04/2020 | 25/12/2021';
    const selections = [0, 13].map((start) => ({ start, end: start + 10, origin: START }));
    const steps = readSteps([{ transform: 'byExample', examples: [['05/05/2019', '5 May']] }]);
    // Only the second shows that the day comes first.
    assert.deepEqual(runSteps(steps, text, selections, { lineEnding: '\n' }), ['3 Apr', '25 Dec']);
  });

  it('leaves a line that does not fit, and counts it', () => {
    const [text, examples] = ['2024-03-05\nsoon\n1999-12-31', [['2024-03-05', 'March']]];
    assert.equal(byExample(text, examples), 'March\nsoon\nDecember');
    assert.deepEqual(notesOf(text, examples), ['1 line did not fit the examples, and stayed.']);
  });

  it('names the transform that explains the examples', () => {
    assert.deepEqual(notesOf('Crème Brûlée\nFish & Chips', [['Crème Brûlée', 'creme-brulee']]), ['That is Slug.']);
  });

  it('names the example at odds', () => {
    const examples = [...SWAP, ['Dee Oh', 'quite else'], ['Bo Lind', 'Lind, Bo']];
    assert.throws(() => byExample('Al Day', examples), /Example 2, "Dee Oh" to "quite else", is at odds/);
  });

  it('names a line that is given two outputs', () => {
    const examples = ['Ruiz', 'Ana'].map((output) => ['Ana Ruiz', output]);
    assert.throws(() => lessonFrom(examples, []), /"Ana Ruiz", is at odds/);
    assert.throws(() => byExample('Ana Ruiz', examples), /"Ana Ruiz", is at odds/);
  });

  it('takes a name whole from one example, and in each style that the example shows', () => {
    const lessons = [
      ['int userId;', 'int getUserId() { return userId; }', 'Set<T> tags;', 'Set<T> getTags() { return tags; }'],
      ['name: string;', 'setName(name: string)', 'userAge: number;', 'setUserAge(userAge: number)'],
      ['RED = 1', 'case Color.RED: return "red";', 'DARK_BLUE = 2', 'case Color.DARK_BLUE: return "dark_blue";'],
    ];
    for (const [line, output, other, expected] of lessons)
      assert.equal(byExample(`${line}\n${other}`, [[line, output]]), `${output}\n${expected}`);
  });

  const REFUSED: [string, string[][], RegExp][] = [
    ['too many examples', Array.from({ length: 21 }, (_, at) => [`a${at}`, 'b']), /21 examples, and the limit is 20/],
    ['a long line', [['a'.repeat(501), 'b']], /limit of 500 characters/],
    ['a long output', [['a', '🦊'.repeat(501)]], /limit of 500 characters/],
    ['a blank line', [[' ', 'b']], /is blank/],
    ['two lines as one', [['a\nb', 'b']], /more than one line/],
  ];
  for (const [name, examples, message] of REFUSED) {
    // Within this budget, a search would give up instead of throwing.
    it(`refuses ${name} before any search`, () =>
      assert.throws(() => withinBudget(10_000, () => byExample('a', examples)), message));
  }

  it('takes a repetitive example of the greatest length', () => {
    const [line, output] = ['a1, '.repeat(125), '1;a '.repeat(125)];
    assert.equal(byExample(line, [[line, output]]), output);
  });
});
