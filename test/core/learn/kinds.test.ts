import assert from 'node:assert/strict';
import { join } from 'node:path';
import { readTasks, solve } from './tasks';

// The expected values are model-labelled.
describe('three examples at most teach', () => {
  for (const task of readTasks(join(__dirname, 'kinds.jsonl'))) it(task.name, () => assert.ok(solve(task)));
});
