import { randomInt } from 'node:crypto';
import { run } from './project.mjs';

// Runs the core's property tests far longer than `npm test` does, on inputs that no run has seen.
// Arguments go to mocha, so `npm run fuzz -- --grep slug` fuzzes one transform.
const { FUZZ_SEED = String(randomInt(2 ** 31)), FUZZ_RUNS = '2000' } = process.env;

console.log(`To repeat this run: FUZZ_SEED=${FUZZ_SEED} FUZZ_RUNS=${FUZZ_RUNS} npm run fuzz`);
try {
  run('mocha', ['test/core', '--timeout', '0', ...process.argv.slice(2)], {
    env: { ...process.env, FUZZ_SEED, FUZZ_RUNS },
  });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
