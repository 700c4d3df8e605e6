import assert from 'node:assert/strict';
import { lessonFrom } from '../../../src/core/catalogue';

/** The lines, what the first few become, and the program in words. */
const TOLD: [string[], string[], string][] = [
  [['Ana Ruiz', 'Bo Lind'], ['Ruiz, A.'], 'the last word, then ", ", then the first letter of the line, then "."'],
  [['7,Oslo,NO,1', '12,San José,CR,3'], ['OSLO'], '","-separated field 2 in upper case'],
  [['2024-03-05', '1999-12-31'], ['Tuesday, March 5'], 'the line as "EEEE, MMMM d"'],
  [['25/12/2021', '03/04/2020'], ['Dec 25'], 'the line read day first, as "MMM d"'],
  [['11:12', '08:45'], ['11:00-11:30'], 'the line in its slot of 30 minutes, as "HH:mm-HH:mm"'],
  [['1234.567', '8.1'], ['1,234.57'], 'the line with 2 decimals grouped by ","'],
  [['ana', 'bo', 'chen'], ['ana.....', 'bo......'], 'the line padded at its end with "." to 8 characters'],
  [['1.26', 'n/a', '7'], ['1.3', '-'], 'where it can: the line with 1 decimal; otherwise: "-"'],
  [['user_id', 'created_at'], ['userId'], 'Camel Case'],
];

describe('a lesson', function () {
  this.timeout(20_000);

  for (const [lines, outputs, words] of TOLD) {
    it(`says ${words}`, () =>
      assert.equal(
        lessonFrom(
          outputs.map((output, at) => [lines[at], output]),
          lines,
        ).words,
        words,
      ));
  }

  it('names two transforms in a row', () => {
    const { steps } = lessonFrom([['aGVsbG8gd29ybGQ=', 'HELLO WORLD']], ['aGVsbG8gd29ybGQ=', 'Z29vZCBkYXk=']);
    assert.deepEqual(
      steps.map(({ id }) => id),
      ['base64Decode', 'upperCase'],
    );
  });

  it('counts what changes, and marks what does not fit or is in doubt', () => {
    const { changed, misfits, doubts } = lessonFrom(
      [['2024-12-25', '25/12']],
      ['2024-12-25', '', 'soon', '2024-03-05'],
    );
    assert.deepEqual({ changed, misfits, doubts }, { changed: 2, misfits: [2], doubts: [3] });
  });
});
