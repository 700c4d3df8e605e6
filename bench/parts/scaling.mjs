// How each transform's time grows when its input grows tenfold, on ordinary and on awkward text.
import { bundleCore, loadCore } from '../core.mjs';
import { bestTimes } from '../measure.mjs';
import { nameOf, ordinaryInput, repeated, stepsOfExamples, stepsOfOptions } from '../steps.mjs';
import { asMilliseconds, asRatio, printTable } from '../table.mjs';
import { asIfRead, seededText } from '../texts.mjs';

/** Everything is tried once on a small size. Whatever seems to grow too fast there is timed with care on a larger. */
const SCREENING = { size: 5000, rounds: 1 };
const CAREFUL = { size: 50_000, rounds: 5 };
const ALLOWED_GROWTH = 12;
/** Below this many milliseconds for ten times the size, a ratio is mostly noise. */
const MEASURABLE = 2;
/** From this many milliseconds on, a hundred times the size would take too long to wait for. */
const HOPELESS = 500;
const SHOWN = 15;

const runOf = (piece) => (size) => asIfRead(`a${repeated(piece, size)}b`);
const AWKWARD = [
  { name: 'one huge line', make: (size) => asIfRead(seededText('prose', size).replaceAll('\n', ' ')) },
  { name: 'spaces', make: runOf(' ') },
  { name: 'capitals', make: runOf('A') },
  { name: 'digits', make: runOf('1') },
  { name: 'accents', make: runOf('\u0301') },
  { name: 'blank lines', make: runOf('\n') },
  { name: 'unclosed brackets', make: runOf('([{') },
  { name: 'unclosed quotes', make: runOf(` "a\\" 'b\\' “`) },
  { name: 'unclosed tags', make: runOf('<a [b]<!--') },
];

export async function run() {
  await bundleCore();
  // On awkward text a user's regex costs what the regex does, which the worker's time limit deals with.
  const inputsFor = (example) => [ordinaryInput(example) ?? [], example.step.regex ? [] : AWKWARD].flat();
  const trials = [...stepsOfExamples(), ...stepsOfOptions()].flatMap((example) =>
    inputsFor(example).map((input) => ({ step: example.step, input })),
  );
  const isSuspect = ({ small, large }) => large > MEASURABLE && large > small * ALLOWED_GROWTH;
  const timed = trials
    .map((trial) => measure(trial, SCREENING))
    .map((trial) => (isSuspect(trial) && trial.large < HOPELESS ? measure(trial, CAREFUL) : trial))
    .filter(({ large }) => large > MEASURABLE);

  const worstBy = (badness) => timed.toSorted((a, b) => badness(b) - badness(a)).slice(0, SHOWN);
  printTable(`Steepest growth, of ${trials.length} trials`, worstBy(({ small, large }) => large / small).map(toRow));
  printTable('Slowest for their size', worstBy(({ size, large }) => large / size).map(toRow));
}

function measure({ step, input }, { size, rounds }) {
  const works = [size, 10 * size].map((length) => textOf(input, length)).map((text) => () => attempt(text, step));
  // The first run pays for compiling.
  works[0]();
  const [small, large] = bestTimes(works, rounds);
  return { step, input, size, small, large };
}

const texts = new Map();

function textOf(input, size) {
  if (!AWKWARD.includes(input)) return input.make(size);
  const key = `${input.name} ${size}`;
  if (!texts.has(key)) texts.set(key, input.make(size));
  return texts.get(key);
}

/** A refusal must come as quickly as a result, so it is timed like one. */
function attempt(text, step) {
  const { apply, TextwrightError } = loadCore();
  try {
    apply(text, [step]);
  } catch (error) {
    if (!(error instanceof TextwrightError)) throw error;
  }
}

function toRow({ step, input, size, small, large }) {
  return {
    Step: nameOf(step),
    Text: input.name,
    n: `${size / 1000} kB`,
    'Time at n': asMilliseconds(small),
    'Time at 10n': asMilliseconds(large),
    Growth: asRatio(large / small),
  };
}
