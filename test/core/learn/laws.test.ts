import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply } from '../../../src/core';
import { lessonFrom } from '../../../src/core/catalogue';
import { splitCharacters } from '../../../src/core/text/graphemes';
import { CLUSTERS, RUNS, textOf } from '../arbitraries';

/** Learning takes far longer than most transforms do. */
const FEWER_RUNS = { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 4) };
const word = textOf([...CLUSTERS, ...'abXY07éßİЖ北한ש'], 4).filter(Boolean);
const line = fc.tuple(word, fc.constantFrom(' ', ', ', '-', '\t', '/'), word).map((parts) => parts.join(''));
const anyOutput = textOf([...CLUSTERS, ...'ab X7.,-"$&\\'], 8);

const byExample = (text: string, examples: string[][]) => apply(text, [{ transform: 'byExample', examples }]);

describe('learning from examples', function () {
  this.timeout(120_000);

  it('finds a program for any one example, in any script', () => {
    const law = fc.property(line, anyOutput, line, (given, output, other) => {
      assert.equal(byExample(`${given}\n${other}`, [[given, output]]).split('\n')[0], output);
    });
    fc.assert(law, FEWER_RUNS);
  });

  it('gives every example by the program itself, and not from memory', () => {
    const law = fc.property(
      fc.uniqueArray(fc.tuple(word, word), { minLength: 2, maxLength: 3, selector: String }),
      (rows) => {
        const examples = rows.map(([first, last]) => [`${first} ${last}`, `<${last}|${first}>`]);
        // Indented, the lines are no longer the examples' own.
        const indented = (side: number) => examples.map((pair) => `  ${pair[side]}`).join('\n');
        assert.equal(byExample(indented(0), examples), indented(1));
      },
    );
    fc.assert(law, FEWER_RUNS);
  });

  it('cuts no character of the other lines', () => {
    const outputs = ['A', 'Anab', 'iz', 'nabel Rui', 'RuizAnabel', 'AR'];
    const law = fc.property(
      fc.constantFrom(...outputs),
      fc.array(fc.constantFrom(...CLUSTERS, ' '), { minLength: 3 }),
      (output, characters) => {
        const other = `x${characters.join('')}y`;
        const [, result] = byExample(`Anabel Ruiz\n${other}`, [['Anabel Ruiz', output]]).split('\n');
        const whole = new Set(splitCharacters(other));
        for (const character of splitCharacters(result)) assert.ok(whole.has(character), character);
      },
    );
    fc.assert(law, FEWER_RUNS);
  });

  it('learns the same whatever was learned before', () => {
    const law = fc.property(fc.array(line, { minLength: 2, maxLength: 4 }), word, (lines, extra) => {
      const learn = () => lessonFrom([[lines[0], `${extra} ${lines[0]}`]], lines);
      const first = learn();
      lessonFrom([['3/4/2020', 'Apr 3']], lines);
      assert.deepEqual(learn(), first);
    });
    fc.assert(law, { ...FEWER_RUNS, numRuns: Math.ceil(FEWER_RUNS.numRuns / 3) });
  });
});
