// Bundles the extension and its worker for the Node and the web extension host.
import { rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { lazyBuilds, lazyLibraries } from './lazyLibraries.mjs';
import { writeNotices } from './notices.mjs';

const debug = process.argv.includes('--debug');

/** Left external, `vscode` would be copied key by key for each module that imports it, which slows the activation. */
const vscodeOnce = {
  name: 'vscode-once',
  setup(plugin) {
    plugin.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'once' ? { path, external: true } : { path, namespace: 'once' },
    );
    plugin.onLoad({ filter: /./, namespace: 'once' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

const shared = {
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  charset: 'utf8',
  plugins: [vscodeOnce],
  mainFields: ['module', 'main'],
  minify: !debug,
  sourcemap: debug,
  metafile: true,
  logLevel: 'warning',
};
const node = { ...shared, platform: 'node', outdir: 'dist/node' };
const web = { ...shared, platform: 'browser', outdir: 'dist/web' };

await rm('dist', { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...node,
    entryPoints: { extension: 'src/extension.ts', worker: 'src/worker/node/entry.ts' },
    plugins: [vscodeOnce, lazyLibraries],
  }),
  ...lazyBuilds(node.outdir).map((library) => build({ ...shared, platform: 'node', ...library })),
  build({ ...web, entryPoints: { extension: 'src/extension.ts' } }),
  build({ ...web, entryPoints: { worker: 'src/worker/web/entry.ts' }, format: 'iife' }),
]);
await writeNotices(
  results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  'dist/THIRD-PARTY-NOTICES.txt',
);
