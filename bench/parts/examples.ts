// Transform by Example on the tasks in bench/examples, which are model-written. A task is solved when every line is
// right, given its first line and then the first wrong one, three examples at most.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { readTasks, solve, type Task } from '../../test/core/learn/tasks';
import { bundleCore, loadCore } from '../core.mjs';
import { timeOf } from '../measure.mjs';
import { asMilliseconds, printTable } from '../table.mjs';

const FOLDER = 'bench/examples';
const LINES = 100_000;
/** Of each half and kind, so many solved tasks are applied to the long text. */
const APPLIED = 3;

/** The ranking is tuned on one half only. Leave the other half's failures unread, or its score means nothing. */
function isHeldBack({ name }: Task): boolean {
  return createHash('sha256').update(name).digest()[0] % 2 === 1;
}

export async function run() {
  await bundleCore();
  const kinds = readdirSync(FOLDER).map((file) => ({ kind: parse(file).name, tasks: readTasks(`${FOLDER}/${file}`) }));
  const rows = [false, true].flatMap((half) =>
    kinds.map(({ kind, tasks }) => ({
      Half: half ? 'held back' : 'tuning',
      Kind: kind,
      ...measure(tasks.filter((task) => isHeldBack(task) === half)),
    })),
  );
  printTable('Transform by Example, on model-written tasks', rows);
}

function measure(tasks: readonly Task[]) {
  const { apply } = loadCore();
  const times: number[] = [];
  const timed = (text: string, steps: unknown) => {
    let result = '';
    times.push(timeOf(() => (result = apply(text, steps))));
    return result;
  };
  const solved = tasks.flatMap((task) => {
    const examples = solve(task, timed);
    return examples ? { ...task, examples } : [];
  });
  const applying = Array.from({ length: APPLIED }, (_, turn) => {
    const { rows, examples } = solved[Math.floor((turn * solved.length) / APPLIED)];
    const others = rows.filter((row) => !examples.includes(row));
    const text = Array.from({ length: LINES }, (_, index) => others[index % others.length][0]).join('\n');
    return timeOf(() => apply(text, [{ transform: 'byExample', examples }]));
  });
  return {
    Tasks: tasks.length,
    Solved: `${((100 * solved.length) / tasks.length).toFixed(0)}%`,
    'Mean examples': (solved.reduce((sum, { examples }) => sum + examples.length, 0) / solved.length).toFixed(2),
    'Learning, 95th percentile': asMilliseconds(times.sort((a, b) => a - b)[Math.floor(0.95 * times.length)]),
    [`100,000 lines, slowest of ${APPLIED}`]: asMilliseconds(Math.max(...applying)),
  };
}
