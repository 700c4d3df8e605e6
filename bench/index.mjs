// `npm run bench -- [part ...]`. Each part is a module in parts/, and prints Markdown.
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parse } from 'node:path';

const FILES = new Map(readdirSync('bench/parts').map((file) => [parse(file).name, file]));
const PARTS = [...FILES.keys()];

const named = process.argv.slice(2);
const unknown = named.find((name) => !PARTS.includes(name));
if (unknown !== undefined) {
  console.error(`Unknown part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
for (const name of named.length > 0 ? named : PARTS) {
  const { run } = await import(`./parts/${FILES.get(name)}`);
  await run();
}
