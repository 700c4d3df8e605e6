import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readTasks, solve } from './tasks';

// The expected values are model-labelled.
describe('three examples at most teach', function () {
  this.timeout(20_000);
  const tasks = ['kinds.jsonl', 'messy.jsonl'].flatMap((file) => readTasks(join(__dirname, file)));
  for (const task of tasks) it(task.name, () => assert.ok(solve(task)));
});
