// Textwright, through `apply`, beside the libraries that do the same jobs.
import assert from 'node:assert/strict';
import { bundleCore, loadCore } from '../core.mjs';
import { JOBS } from '../jobs.mjs';
import { bestTimes, peakMemory, saveText } from '../measure.mjs';
import { asMegabytes, asMilliseconds, asRatio, printTable } from '../table.mjs';
import { MB, seededText } from '../texts.mjs';

const SIZES = [
  { bytes: MB, rounds: 7 },
  { bytes: 10 * MB, rounds: 3 },
];
/** A peer that takes this many times as long as the fastest one is not run on the next size. */
const OUT_OF_THE_RACE = 1.5;

export async function run() {
  await bundleCore();
  const rows = Object.entries(JOBS).flatMap(([job, { texts }]) => texts.flatMap((kind) => race(job, kind)));
  printTable('Against the fastest peer', rows);
}

function race(job, kind) {
  const { apply } = loadCore();
  const { step, expected, peers } = JOBS[job];
  const ours = (text) => apply(text, [step]);
  let names = Object.keys(peers);

  return SIZES.map(({ bytes, rounds }) => {
    const text = seededText(kind, bytes);
    const right = expected(text);
    assert.ok(ours(text) === right, `${job} gives a wrong result on ${kind}.`);

    // Reading a unit makes the engine join a result that it still holds in pieces.
    const works = [ours, ...names.map((name) => peers[name])].map((rewrite) => () => rewrite(text).charCodeAt(0));
    const [time, ...peerTimes] = bestTimes(works, rounds);
    const peerTime = Math.min(...peerTimes);
    const peer = names[peerTimes.indexOf(peerTime)];
    names = names.filter((_, index) => peerTimes[index] < peerTime * OUT_OF_THE_RACE);

    const file = saveText('peers', text);
    return {
      Job: job,
      Text: `${kind}, ${asMegabytes(bytes)}`,
      Textwright: asMilliseconds(time),
      'Fastest peer': `${peer}, ${asMilliseconds(peerTime)}`,
      Ratio: asRatio(peerTime / time),
      Memory: asMegabytes(peakMemory({ step }, file)),
      "Peer's memory": asMegabytes(peakMemory({ job, peer }, file)),
      'Same lines': shareOfSameLines(peers[peer](text), right),
    };
  });
}

function shareOfSameLines(result, right) {
  const lines = result.split('\n');
  const rightLines = right.split('\n');
  const same = rightLines.filter((line, index) => line === lines[index]);
  return `${Math.floor((100 * same.length) / rightLines.length)}%`;
}
