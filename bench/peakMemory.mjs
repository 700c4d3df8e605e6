// The process that `peakMemory` starts. Its figure counts the result, and garbage that was not yet collected.
import { readFileSync } from 'node:fs';
import { loadCore } from './core.mjs';

const [file, work] = process.argv.slice(2);
const { step, job, peer } = JSON.parse(work);
const { apply, TextwrightError } = loadCore();
const run = step ? attempt : (await import('./jobs.mjs')).JOBS[job].peers[peer];

const text = readFileSync(file).toString();
globalThis.gc();
const before = process.memoryUsage.rss();
// Measuring the result makes the engine join one that it still holds in pieces.
Buffer.byteLength(run(text));
console.log(peakKilobytes() * 1024 - before);

/** What a refusal takes counts too. */
function attempt(given) {
  try {
    return apply(given, [step]);
  } catch (error) {
    if (error instanceof TextwrightError) return '';
    throw error;
  }
}

/** On Linux `maxRSS` starts from the size of the parent process, which is the larger. */
function peakKilobytes() {
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}
