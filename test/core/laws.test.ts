import assert from 'node:assert/strict';
import fc from 'fast-check';
import { apply, catalogue, TextwrightError } from '../../src/core';
import { runJob } from '../../src/worker/job';
import { anyText, inputFor, RUNS, stepFor, textOf } from './arbitraries';

// The rules that all transforms share. Everything here derives from the declarations, so a new transform is held to
// them as soon as it is in the catalogue.

/** No transform has a reason to take these apart, and each has code points of its own, so a part of one is a cut. */
const WHOLE = ['👩\u200d🚀', '👍🏽', '🇫🇷', '❤\ufe0f', 'ю\u0301', 'कि', 'நி', '\u1680\u20dd'];
const WHOLE_CHARACTER = new RegExp(WHOLE.join('|'), 'giu');
const PART = new RegExp([...WHOLE.join('').replace(/\s|\u200d/g, '')].join('|'), 'iu');

const SHARED_OPTIONS = fc.record(
  {
    within: fc.constantFrom('\\S+', '\\((.*)\\)', '[^]*', '(?=a)'),
    eachLine: fc.boolean(),
    locale: fc.constantFrom('tr', 'de', 'el', 'lt'),
  },
  { requiredKeys: [] },
);

/** There are some 800 laws in all, so each gets a third of the usual runs. */
const holds = (...arbitrariesAndLaw) =>
  fc.assert(fc.property(...arbitrariesAndLaw), { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 3) });

/** Two runs that are compared must share the time and their random values. */
const MOMENT = { now: Date.UTC(2024, 2, 5, 9, 30), entropy: 'laws' };

/** The result, or `undefined` if the step refuses the text. Any other error fails the test. */
function attempt(text, step, lineEnding = '\n', around = {}) {
  try {
    return apply(text, [step], { ...MOMENT, ...around, lineEnding });
  } catch (error) {
    if (error instanceof TextwrightError) return undefined;
    throw error;
  }
}

const withCrlf = (text) => text?.replaceAll('\n', '\r\n');

for (const transform of catalogue) {
  const { id, sees, report, idempotent } = transform;
  const inputs = inputFor(transform);
  const steps = stepFor(transform);
  const anySteps = fc.tuple(steps, SHARED_OPTIONS).map(([step, shared]) => ({ ...step, ...shared }));

  describe(`the laws, for ${id}:`, () => {
    it('any text gets a well-formed result or a refusal', () => {
      holds(fc.oneof(inputs, anyText), anySteps, (text, step) =>
        assert.ok(attempt(text, step)?.isWellFormed() ?? true),
      );
    });

    it('half of a character gets a result or a refusal', () => {
      for (const { input, options } of transform.examples) {
        for (const text of [`\ud83d${input}`, `${input}\udd8a`]) {
          assert.doesNotThrow(() => attempt(text, { transform: id, ...options }));
        }
      }
    });

    it('an empty text is no error', () => {
      for (const { options } of transform.examples) {
        assert.doesNotMatch(apply('', [{ transform: id, ...options }]), /undefined|NaN/);
      }
    });

    if (sees !== 'verbatim') {
      it('CRLF and LF agree', () => {
        holds(inputs, anySteps, (text, step) => {
          const result = attempt(text, step);
          assert.equal(attempt(withCrlf(text), step, '\r\n'), report ? result : withCrlf(result));
        });
      });
    }

    // The other laws are about edits, and a report makes none.
    if (report) return;

    it('no character is cut', () => {
      holds(inputFor(transform, [...WHOLE, ...'aB1  _-.,"\'(\n']), steps, (text, step) => {
        fc.pre(!PART.test(JSON.stringify([step, text]).replace(WHOLE_CHARACTER, '')));
        assert.doesNotMatch(attempt(text, step)?.replace(WHOLE_CHARACTER, '') ?? '', PART);
      });
    });

    it('the edits for the editor give exactly the result', () => {
      const around = textOf([...'a \n🦊'], 3);
      holds(around, inputs, around, steps, fc.constantFrom('\n', '\r\n'), (...drawn) => {
        const [step, lineEnding] = drawn.slice(3);
        const held = (text) => text.replace(/\r\n?|\n/g, lineEnding);
        const [before, selected, after] = drawn.slice(0, 3).map(held);
        const result = attempt(selected, step, lineEnding, { before, after });
        if (result === undefined) return;

        const text = before + selected + after;
        const target = { start: before.length, end: text.length - after.length, origin: { line: 1, column: 1 } };
        const { changes } = runJob({
          steps: JSON.stringify([step]),
          input: { text, targets: [target], lineEnding, ...MOMENT },
          want: { kind: 'edit', offsets: [], isWholeDocument: false },
        });
        const edit = (edited, change) => edited.slice(0, change.start) + change.text + edited.slice(change.end);
        assert.equal(changes.reduceRight(edit, text), before + held(result) + after);
        assert.equal(changes.length === 0, held(result) === selected);
      });
    });

    if (sees === undefined) {
      it('the final line break stays', () => {
        holds(inputs, anySteps, (text, step) => {
          const body = text.replace(/\n+$/, '');
          const result = attempt(body, step);
          assert.equal(attempt(`${body}\n`, step), result === undefined ? undefined : `${result}\n`);
        });
      });
    }

    if (idempotent) {
      it('a second run changes nothing', () => {
        holds(inputs, steps, (text, step) => {
          const result = attempt(text, step);
          if (result !== undefined) assert.equal(apply(result, [step], { lineEnding: '\n' }), result);
        });
      });
    }
  });
}
