import { checkOutputLength } from '../../limits';
import { defineTransform } from '../../run/transform';
import { joinAll } from '../../text/builder';
import { readRuns, writeNumber, type Run } from './numberList';

export const expandRanges = defineTransform({
  id: 'expandRanges',
  title: 'Expand Number Ranges',
  summary: 'Writes out every number of a list of ranges.',
  details:
    'Reads `4-6`, `4..6`, `001-003`, `6-4` (counting down), `7-` (to `max`), `-3` (from `min`) and `-2..1` ' +
    '(negative numbers need the dots), with commas or line breaks between.',
  keywords: ['range to list', 'page ranges', 'ports', 'enumerate', 'spell out range', 'unroll'],
  options: {
    min: { type: 'integer', default: 1, description: 'Where a range without a start, such as -3, starts.' },
    max: { type: 'integer', description: 'Where a range without an end, such as 7-, ends.' },
  },
  examples: [{ input: '1, 4-6, 08-10', output: '1,4,5,6,08,09,10' }],
  prepare: (bounds) => (text) => {
    let length = -1;
    for (const run of readRuns(text, bounds)) checkOutputLength((length += writtenLength(run)));
    return joinAll(numbersOf(readRuns(text, bounds)), ',') || text;
  },
});

export const collapseRanges = defineTransform({
  id: 'collapseRanges',
  title: 'Collapse Number Ranges',
  summary: 'Writes consecutive numbers as ranges.',
  details:
    'The order and zero padding stay, so Expand Number Ranges gives the list back. Three or more that count down ' +
    'are a range too. Negative numbers are written with dots: `-2..1`.',
  keywords: [
    'numbers to ranges',
    'consecutive numbers',
    'compress pages',
    'ports',
    'group consecutive numbers',
    'summarize as ranges',
  ],
  examples: [{ input: '1,4,5,6,9', output: '1,4-6,9' }],
  idempotent: true,
  prepare: () => (text) => joinAll(writeRuns(mergeRuns(readRuns(text, {}))), ',') || text,
});

function* numbersOf(runs: Iterable<Run>): Iterable<string> {
  for (const { from, to, digits } of runs) {
    const step = from <= to ? 1n : -1n;
    for (let value = from; value !== to + step; value += step) yield writeNumber(value, digits);
  }
}

/** The length of a run's numbers with a comma each, worked out without writing them. */
function writtenLength({ from, to, digits }: Run): number {
  const [low, high] = from <= to ? [from, to] : [to, from];
  const countWithin = (first: bigint, last: bigint) =>
    Math.max(0, Number((last < high ? last : high) - (first > low ? first : low)) + 1);
  let length = 0;
  for (let size = 1, first = 0n, next = 10n; first <= high || -first >= low; size++, first = next, next *= 10n) {
    const each = Math.max(size, digits) + 1;
    length += countWithin(first, next - 1n) * each + countWithin(1n - next, -first || -1n) * (each + 1);
  }
  return length;
}

function* mergeRuns(runs: Iterable<Run>): Iterable<Run> {
  let open: Run | undefined;
  for (const run of runs) {
    if (open && open.from - open.to === 1n && !continues(open, run)) {
      // Two that count down are likelier chance than a range, and the second may start a real one.
      yield { ...open, to: open.from };
      open = { ...open, from: open.to };
    }
    if (open && continues(open, run)) {
      open = { from: open.from, to: run.to, digits: Math.max(open.digits, run.digits) };
    } else {
      if (open) yield open;
      open = run;
    }
  }
  if (open) yield open;
}

/** Whether two runs are one: the same step all the way, and no number written differently for it. */
function continues(first: Run, second: Run): boolean {
  const step = second.from - first.to;
  const digits = Math.max(first.digits, second.digits);
  const fits = (run: Run) =>
    (run.to - run.from) * step >= 0 &&
    [run.from, run.to].every((value) => writeNumber(value, digits) === writeNumber(value, run.digits));
  return (step === 1n || step === -1n) && fits(first) && fits(second);
}

function* writeRuns(runs: Iterable<Run>): Iterable<string> {
  for (const { from, to, digits } of runs) {
    const [first, last] = [writeNumber(from, digits), writeNumber(to, digits)];
    // A lone -3 would be read back as "up to 3".
    if (from < 0 || to < 0) yield `${first}..${last}`;
    else yield from === to ? first : `${first}${from - to === 1n ? ',' : '-'}${last}`;
  }
}
