// Bundles the extension and its worker for the Node and the web extension host.
import { rm } from 'node:fs/promises';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { lazyBuilds, lazyLibraries } from './lazyLibraries';
import { writeNotices } from './notices.mjs';

const debug = process.argv.includes('--debug');

/** Left external, `vscode` would be copied key by key for each module that imports it, which slows the activation. */
const vscodeOnce: Plugin = {
  name: 'vscode-once',
  setup(plugin) {
    plugin.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'once' ? { path, external: true } : { path, namespace: 'once' },
    );
    plugin.onLoad({ filter: /./, namespace: 'once' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/** The web host's one file is its worker's too, as a second copy of the libraries would be a quarter of the package. */
const WEB_ENTRY = `
  if (typeof module === 'undefined') require('./src/worker/web/entry');
  else module.exports = require('./src/extension');
`;

const shared: BuildOptions = {
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  // An extension host has `require`, and cannot import a module.
  supported: { 'dynamic-import': false },
  charset: 'utf8',
  mainFields: ['module', 'main'],
  minify: !debug,
  sourcemap: debug,
  metafile: true,
  logLevel: 'warning',
};
const node: BuildOptions = {
  ...shared,
  platform: 'node',
  outdir: 'dist/node',
  plugins: [vscodeOnce, lazyLibraries('apart')],
};
const web: BuildOptions = {
  ...shared,
  platform: 'browser',
  outfile: 'dist/web/extension.js',
  // In the worker its names would otherwise be globals.
  banner: { js: '(() => {' },
  footer: { js: '})();' },
  plugins: [vscodeOnce, lazyLibraries('bundled')],
};

async function buildAll(): Promise<void> {
  await rm('dist', { recursive: true, force: true });
  const results = await Promise.all([
    build({ ...node, entryPoints: ['src/extension.ts'], external: ['./start'] }),
    build({ ...node, entryPoints: { start: 'src/start.ts', worker: 'src/worker/node/entry.ts' } }),
    // A library's browser build needs nothing of Node's, and so both hosts run the same code.
    ...lazyBuilds('dist/node').map((library) => build({ ...shared, platform: 'browser', ...library })),
    build({ ...web, stdin: { contents: WEB_ENTRY, resolveDir: '.' } }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  await writeNotices(inputs, 'dist/THIRD-PARTY-NOTICES.txt');
}

void buildAll();
