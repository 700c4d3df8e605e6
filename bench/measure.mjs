import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { SCRATCH } from './core.mjs';

/** Milliseconds on the clock or, where it is less because other programs took turns, of processor time. */
export function timeOf(work) {
  const [clock, processor] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(processor);
  return Math.min(performance.now() - clock, (user + system) / 1000);
}

/** The best time of each piece of work. They take turns, so that a busy moment falls on all of them. */
export function bestTimes(works, rounds) {
  const best = works.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    works.forEach((work, index) => (best[index] = Math.min(best[index], timeOf(work))));
  }
  return best;
}

/** Writes a text where `peakMemory` can read it. */
export function saveText(name, text) {
  const file = `${SCRATCH}/${name}.txt`;
  writeFileSync(file, text);
  return file;
}

/** The bytes by which a new process grows, at its peak, to run a `{ step }` or a `{ job, peer }` on a file's text. */
export function peakMemory(work, file) {
  const script = fileURLToPath(new URL('peakMemory.mjs', import.meta.url));
  return Number(execFileSync(process.execPath, ['--expose-gc', script, file, JSON.stringify(work)]));
}
