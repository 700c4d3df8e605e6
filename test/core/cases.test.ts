import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apply, TextwrightError } from '../../src/core';

// One JSON object a line: `steps` applied to `in` gives `out`, or a report that opens with `firstLine`, or an `error`
// (`true`, or words that the message must hold). `note` is words that a note must hold. `language`, `before`, `after`,
// `tabSize` and `now` are the context, and `kind` names what is tried. The expected values are model-labelled.
const folder = join(__dirname, 'cases');

for (const file of readdirSync(folder)) {
  describe(`cases/${file}`, () => {
    const rows = readFileSync(join(folder, file), 'utf8').trimEnd().split('\n');
    rows.forEach((row, index) => {
      const { steps, in: input, out, firstLine, error, language, before, after, tabSize, now, note } = JSON.parse(row);
      it(`line ${index + 1}: ${JSON.stringify(steps)}`, () => {
        const notes = [];
        const run = () =>
          apply(input, steps, { language, before, after, tabSize, now, onNote: (said) => notes.push(said) });
        if (error) {
          assert.throws(
            () => run(),
            (thrown) => thrown instanceof TextwrightError && (error === true || thrown.message.includes(error)),
          );
        } else if (firstLine) {
          assert.equal(run().split('\n')[0], firstLine);
        } else {
          assert.equal(run(), out);
        }
        if (note) assert.ok(notes.join(' ').includes(note), `The notes were ${JSON.stringify(notes)}.`);
      });
    });
  });
}
