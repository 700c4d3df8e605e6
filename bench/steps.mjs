// What `scaling` and `memory` run, derived from the declarations so that a new transform is measured too.
import { loadCore } from './core.mjs';
import { asIfRead, seededText } from './texts.mjs';

/** A step for each different set of options in a transform's examples, with that example's input. */
export function stepsOfExamples() {
  return loadCore().catalogue.flatMap(({ id, examples }) => {
    const byOptions = new Map(examples.map((example) => [JSON.stringify(example.options ?? {}), example]));
    return [...byOptions.values()].map(({ input, options }) => ({ step: { transform: id, ...options }, input }));
  });
}

/** Further steps: each other value of a choice, and each switch turned over, on top of the first example's options. */
export function stepsOfOptions() {
  return loadCore().catalogue.flatMap(({ id, options = {}, examples: [example] }) =>
    Object.entries(options).flatMap(([name, option]) => {
      const usual = example.options?.[name] ?? option.default;
      const choices = option.type === 'choice' ? Object.keys(option.choices) : [];
      const values = option.type === 'boolean' ? [!usual] : choices.filter((choice) => choice !== usual);
      return values.map((value) => ({
        step: { transform: id, ...example.options, [name]: value },
        input: example.input,
      }));
    }),
  );
}

export function nameOf({ transform, ...options }) {
  const settings = Object.entries(options).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return [transform, ...settings].join(' ').slice(0, 70);
}

export const repeated = (piece, length) => asIfRead(piece.repeat(Math.ceil(length / piece.length)));

/**
 * Ordinary input for a step, as a function of its size: the first of these that the step takes without an error.
 * So a table transform gets a table, and a decoder gets its own example many times over.
 */
export function ordinaryInput({ step, input }) {
  const { apply, families } = loadCore();
  const isTable = families.some(
    ({ title, transforms }) => title === 'Tables' && transforms.some(({ id }) => id === step.transform),
  );
  const kind = isTable ? 'CSV' : 'prose';
  const candidates = [
    { name: kind, make: (size) => seededText(kind, size) },
    { name: 'its example, a line each', make: (size) => repeated(`${input}\n`, size) },
    { name: 'its example, in an array', make: (size) => asIfRead(`[${repeated(`${input},`, size)}${input}]`) },
    { name: 'its example, in a list', make: (size) => asIfRead(repeated(`${input},`, size) + input) },
  ];
  return candidates.find(({ make }) => {
    try {
      apply(make(2000), [step]);
      return true;
    } catch {
      return false;
    }
  });
}
