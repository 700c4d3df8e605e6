import assert from 'node:assert/strict';
import { withTellingDoubts, Worksheet } from '../../src/ui/example/worksheet';

describe('a worksheet of examples', () => {
  const lines = ['a', 'x', 'b', 'x', 'y', 'z'.repeat(501)];
  const lesson = { misfits: [1, 3, 5], doubts: [0, 4], results: ['A', 'x', 'B', 'x', 'Y', lines[5]] };
  const examples = [['a', 'A']];
  const at = (line) => Worksheet.begin([], lines).opening(line, examples, lines, lesson);

  it('goes through the lines in question once, past repeats and those too long', () => {
    assert.equal(at('a').nextLine(lines, lesson), 'x');
    assert.equal(at('x').nextLine(lines, lesson), 'y');
    assert.equal(at('x').opening('y', examples, lines, lesson).nextLine(lines, lesson), undefined);
  });

  it('asks about one line when most are in doubt, and about each when few are', () => {
    const results = Array(6).fill('');
    const asked = (doubts) => withTellingDoubts({ results, misfits: [], doubts }).doubts;
    assert.deepEqual([asked([1, 2, 4, 5]), asked([2, 5])], [[1], [2, 5]]);
  });

  it('takes going on as agreeing with a result, and makes no example of a misfit for it', () => {
    assert.deepEqual(at('y').confirmed('Y'), [...examples, ['y', 'Y']]);
    assert.deepEqual(at('x').confirmed('x'), examples);
  });

  it('takes a line that is edited back to itself as an example', () => {
    assert.deepEqual(at('b').examples('B'), examples);
    assert.deepEqual(at('b').examples('b'), [...examples, ['b', 'b']]);
  });

  it('opens an example again in place of adding a second for its line', () => {
    assert.deepEqual(at('a').examples('other'), [['a', 'other']]);
  });

  it("starts from a step's examples, and goes back through them", () => {
    const sheet = Worksheet.begin([...examples, ['gone', 'GONE']], lines);
    assert.deepEqual([sheet.draft.output, sheet.back().draft.output, sheet.back().back()], ['GONE', 'A', undefined]);
  });
});
