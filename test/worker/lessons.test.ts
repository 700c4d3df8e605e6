import assert from 'node:assert/strict';
import { START } from '../../src/core/error';
import { readSteps } from '../../src/core/readSteps';
import { runJob } from '../../src/worker/job';
import { runIfSmall } from '../../src/worker/runner';

const inputOf = (text) => ({ text, targets: [{ start: 0, end: text.length, origin: START }], lineEnding: '\n' });
const ask = (steps, text, want) => runJob({ steps: JSON.stringify(steps), input: inputOf(text), want });
const linesFor = (steps, text) =>
  ask(steps, text, { kind: 'lines' }).lines.map(({ text, line, column }) => `${line ?? '?'}:${column ?? '?'} ${text}`);

describe('the lines that a step is given', () => {
  it('are those that are not blank', () => {
    assert.deepEqual(linesFor(['byExample'], 'a\r\n \r\n b\r\n'), ['1:1 a', '3:1  b']);
  });

  it('are the matches of `within`', () => {
    const steps = [{ transform: 'byExample', within: '<(.*?)>', eachLine: true }];
    assert.deepEqual(linesFor(steps, 'x\r\n<a> 😀 <b>'), ['2:2 a', '2:9 b']);
  });

  it('keep their number after a step that leaves lines in place', () => {
    assert.deepEqual(linesFor(['upperCase', 'byExample'], 'b\n\na'), ['1:? B', '3:? A']);
  });

  it('have no place if they are parts of lines that a step has changed', () => {
    assert.deepEqual(linesFor(['upperCase', { transform: 'byExample', within: 'B' }], 'ab'), ['?:? B']);
  });

  it('have no place after a step that moves or drops lines', () => {
    assert.deepEqual(linesFor(['sortLines', 'byExample'], 'b\na'), ['?:? a', '?:? b']);
    assert.deepEqual(linesFor(['removeBlankLines', 'byExample'], 'b\n\na'), ['?:? b', '?:? a']);
  });
});

describe('a lesson', () => {
  const examples = [['ab 1200', '1,200.00\nab']];
  const steps = [{ transform: 'byExample', examples, within: '<(.*?)>' }];
  const want = { kind: 'lesson', examples, lines: ['ab 1200', '-', 'cd 2'] };

  it('has a result for each line, though that is several lines', () => {
    const { results, misfits, changed } = ask(steps, '', want);
    assert.deepEqual(
      { results, misfits, changed },
      { results: ['1,200.00\nab', '-', '2.00\ncd'], misfits: [1], changed: 2 },
    );
  });

  it("is never learned on the extension host's thread", () => {
    assert.equal(runIfSmall(readSteps([{ transform: 'byExample', examples }]), inputOf(''), want), undefined);
  });
});
