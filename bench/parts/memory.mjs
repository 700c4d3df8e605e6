// Each transform's peak memory over the size of its text.
import { bundleCore } from '../core.mjs';
import { peakMemory, saveText } from '../measure.mjs';
import { nameOf, ordinaryInput, stepsOfExamples } from '../steps.mjs';
import { asMegabytes, asRatio, printTable } from '../table.mjs';
import { MB } from '../texts.mjs';

const SIZE = 10 * MB;
const SHOWN = 20;

export async function run() {
  await bundleCore();
  const shared = new Map();
  const fileOf = ({ name, make }) => {
    if (name.startsWith('its example')) return saveText('example', make(SIZE));
    if (!shared.has(name)) shared.set(name, saveText(name, make(SIZE)));
    return shared.get(name);
  };

  const measured = stepsOfExamples().flatMap(({ step, input: example }) => {
    const input = ordinaryInput({ step, input: example });
    return input ? { step, input, bytes: peakMemory({ step }, fileOf(input)) } : [];
  });
  const rows = measured
    .sort((a, b) => b.bytes - a.bytes)
    .map(({ step, input, bytes }) => ({
      Step: nameOf(step),
      Text: input.name,
      'Peak memory': asMegabytes(bytes),
      'Over the text': asRatio(bytes / SIZE),
    }));
  printTable(`Most memory on ${asMegabytes(SIZE)}, of ${rows.length} steps`, rows.slice(0, SHOWN));
}
