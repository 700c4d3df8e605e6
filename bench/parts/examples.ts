// Transform by Example on the tasks in bench/examples, which are model-written. A task is solved when every line is
// right, given its first line and then the first wrong one, three examples at most.
//
// The ranking is tuned on `tuning` only. Leave the failures of `heldBack` unread, or its score means nothing.
import { readdirSync } from 'node:fs';
import { parse } from 'node:path';
import { readTasks, solve, type Task } from '../../test/core/learn/tasks';
import { bundleCore, loadCore } from '../core.mjs';
import { bestTimes, timeOf } from '../measure.mjs';
import { asMilliseconds, printTable } from '../table.mjs';

const FOLDER = 'bench/examples';
/** `EXAMPLES=tuning` measures the other set, which takes some minutes. */
const SET = process.env.EXAMPLES ?? 'heldBack';
const LINES = 100_000;

/** An example, and the line at each index of a long text. */
const LONG_TEXTS: Record<string, [example: [string, string], lineAt: (index: number) => string]> = {
  Names: [['Ana Ruiz', 'Ruiz, A.'], (index) => `Bo Lind${'abcdefg'.slice(index % 7)}`],
  Code: [['user_id', 'userId: row.user_id,'], (index) => `col${index}_created_at`],
  Numbers: [['1234.567', '1,234.57'], (index) => String(index * 1.125)],
  'Dates in three spellings': [
    ['2024-03-05', 'Tuesday, March 5, 2024'],
    (index) =>
      [`Y-07-D`, `D Oct Y`, `11DY`][index % 3]
        .replace('Y', String(1900 + (index % 199)))
        .replace('D', String(10 + (index % 19))),
  ],
};

export async function run() {
  await bundleCore();
  const kinds = readdirSync(`${FOLDER}/${SET}`).map((file) => ({
    Kind: parse(file).name,
    ...score(readTasks(`${FOLDER}/${SET}/${file}`)),
  }));
  printTable(`Transform by Example, on model-written tasks (${SET})`, kinds);
  printTable('Transform by Example, on long texts', Object.keys(LONG_TEXTS).map(timeLongText));
}

function score(tasks: readonly Task[]) {
  const { apply } = loadCore();
  const times: number[] = [];
  const timed = (text: string, steps: unknown) => {
    let result = '';
    times.push(timeOf(() => (result = apply(text, steps))));
    return result;
  };
  const needed = tasks.flatMap((task) => solve(task, timed)?.length ?? []);
  times.sort((a, b) => a - b);
  return {
    Solved: `${needed.length} of ${tasks.length}`,
    'Mean examples': (needed.reduce((sum, each) => sum + each, 0) / needed.length).toFixed(2),
    'Learning, median': asMilliseconds(times[Math.floor(0.5 * times.length)]),
    '95th percentile': asMilliseconds(times[Math.floor(0.95 * times.length)]),
  };
}

function timeLongText(kind: string) {
  const { apply } = loadCore();
  const [example, lineAt] = LONG_TEXTS[kind];
  const works = [1000, LINES / 10, LINES].map((length) => {
    const text = Array.from({ length }, (_, index) => lineAt(index)).join('\n');
    return () => apply(text, [{ transform: 'byExample', examples: [example] }]);
  });
  const [short, middle, long] = bestTimes(works, 2).map(asMilliseconds);
  return { Text: kind, '1,000 lines': short, '10,000 lines': middle, '100,000 lines': long };
}
