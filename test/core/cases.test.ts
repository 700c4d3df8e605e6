import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apply, TextwrightError } from '../../src/core';

// One JSON object a line: `steps` applied to `in` gives `out`, or a report that opens with `firstLine`, or an `error`
// (`true`, or words that the message must hold). The expected values are model-labelled.
const folder = join(__dirname, 'cases');

for (const file of readdirSync(folder)) {
  describe(`cases/${file}`, () => {
    const rows = readFileSync(join(folder, file), 'utf8').trimEnd().split('\n');
    rows.forEach((row, index) => {
      const { steps, in: input, out, firstLine, error } = JSON.parse(row);
      it(`line ${index + 1}: ${JSON.stringify(steps)}`, () => {
        if (error) {
          assert.throws(
            () => apply(input, steps),
            (thrown) => thrown instanceof TextwrightError && (error === true || thrown.message.includes(error)),
          );
        } else if (firstLine) {
          assert.equal(apply(input, steps).split('\n')[0], firstLine);
        } else {
          assert.equal(apply(input, steps), out);
        }
      });
    });
  });
}
