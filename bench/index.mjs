// `npm run bench -- [part ...]`. Each part is a module beside this one, and prints Markdown.
import { cpus } from 'node:os';

const PARTS = ['peers', 'scaling', 'memory', 'editor'];

const named = process.argv.slice(2);
const unknown = named.find((name) => !PARTS.includes(name));
if (unknown !== undefined) {
  console.error(`Unknown part "${unknown}". The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model ?? 'an unknown processor'}`);
for (const name of named.length > 0 ? named : PARTS) {
  const { run } = await import(`./${name}.mjs`);
  await run();
}
