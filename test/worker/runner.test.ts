import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { CACHE } from '../../scripts/project.mjs';
import { START } from '../../src/core/error';
import { readSteps } from '../../src/core/readSteps';
import { threadStarter } from '../../src/worker/node/start';
import { Cancelled, Runner, TimedOut } from '../../src/worker/runner';

const WORKER = join(CACHE, 'worker-tests/worker.js');
const RUNAWAY = [[{ transform: 'trim', within: String.raw`^(\d+)*$` }], `${'1'.repeat(60)}x`];
const WITH_REGEX = [[{ transform: 'upperCase', within: 'b' }], 'ab'];

describe('the runner', () => {
  let runner;
  let started;
  /** The scripts that the next workers start from, before the real one. */
  let scripts;

  const run = async (steps, text, limits = {}) => {
    const input = { text, targets: [{ start: 0, end: text.length, origin: START }], lineEnding: '\n' };
    const { signal } = new AbortController();
    return (await runner.run(readSteps(steps), input, { kind: 'text' }, { signal, timeoutSeconds: 100, ...limits }))
      .text;
  };

  before(() =>
    buildSync({
      entryPoints: ['src/worker/node/entry.ts'],
      outfile: WORKER,
      bundle: true,
      platform: 'node',
      mainFields: ['module', 'main'],
    }),
  );
  beforeEach(() => {
    [started, scripts] = [0, []];
    runner = new Runner(threadStarter({ pathOf: () => (started++, scripts.shift() ?? WORKER) }));
  });
  afterEach(() => runner.dispose());

  it('starts no worker for small, plain work', async () => {
    assert.deepEqual([await run(['slug'], 'A b'), started], ['a-b', 0]);
  });

  const needWorkers = {
    'a regex': [...WITH_REGEX, 'aB'],
    'a large text': [['upperCase'], 'a'.repeat(100_000), 'A'.repeat(100_000)],
    'a large result': [[{ transform: 'repeat', times: 500_000 }], 'a', 'a'.repeat(500_000)],
  };
  for (const [name, [steps, text, result]] of Object.entries(needWorkers)) {
    it(`uses a worker for ${name}, and keeps it warm`, async () => {
      assert.ok((await run(steps, text)) === result && (await run(steps, text)) === result);
      assert.equal(started, 1);
    });
  }

  it("passes on a step's refusal, and keeps the worker", async () => {
    await assert.rejects(run([{ transform: 'formatJson', within: '.+' }], '{'), {
      name: 'TextwrightError',
      message: /^Line 1/,
    });
    assert.deepEqual([await run(...WITH_REGEX), started], ['aB', 1]);
  });

  it('ends a runaway regex at the time limit', async () => {
    await assert.rejects(run(...RUNAWAY, { timeoutSeconds: 0.05 }), TimedOut);
    assert.equal(await run(...WITH_REGEX), 'aB');
  });

  it('does other work beside a runaway regex, until that is cancelled', async () => {
    const controller = new AbortController();
    const stuck = run(...RUNAWAY, { signal: controller.signal });
    assert.equal(await run(...WITH_REGEX), 'aB');
    controller.abort();
    await assert.rejects(stuck, Cancelled);
  });

  const silences = {
    'whose script never arrives': () => new Promise(() => {}),
    'that never speaks': async () => ({ post() {}, end() {} }),
  };
  for (const [name, start] of Object.entries(silences)) {
    it(`cancels the wait for a worker ${name}, and starts another`, async () => {
      const starts = [start, threadStarter({ pathOf: () => WORKER })];
      runner = new Runner((onReply) => starts.shift()(onReply));
      const controller = new AbortController();
      const waiting = run(...WITH_REGEX, { signal: controller.signal });
      controller.abort();
      await assert.rejects(waiting, Cancelled);
      assert.equal(await run(...WITH_REGEX), 'aB');
    });
  }

  const deaths = {
    'cannot start': 'throw new Error("broken")',
    'dies at work': `const { parentPort } = require('node:worker_threads');
      parentPort.on('message', () => process.exit(3));
      parentPort.postMessage({ kind: 'ready' });`,
  };
  for (const [name, script] of Object.entries(deaths)) {
    it(`reports a worker that ${name}, and starts another`, async () => {
      scripts.push(join(WORKER, '../dying.js'));
      writeFileSync(scripts[0], script);
      await assert.rejects(run(...WITH_REGEX), /worker stopped .* Nothing was changed/);
      assert.equal(await run(...WITH_REGEX), 'aB');
    });
  }
});
