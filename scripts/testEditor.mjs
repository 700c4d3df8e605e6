// Runs test/editor in both extension hosts. `npm run test:editor -- web "undo"` picks a host and some tests.
import { readdirSync } from 'node:fs';
import { runInHost } from './editor/host.mjs';

const [only, grep = ''] = process.argv.slice(2);
const folder = 'test/editor';
const files = readdirSync(folder).filter((file) => file.endsWith('.test.ts'));

for (const host of only ? [only] : ['node', 'web']) {
  const contents = `
    import { runMocha } from './mocha';
    ${files.map((file) => `import './${file}';`).join('\n')}
    export const run = () => runMocha('${host}', ${JSON.stringify(grep)});`;
  await runInHost(host, { stdin: { contents, resolveDir: folder } });
}
