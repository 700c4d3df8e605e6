// Bundles the extension and its worker for the Node and the web extension host.
import { rm } from 'node:fs/promises';
import { build } from 'esbuild';
import { writeNotices } from './notices.mjs';

const debug = process.argv.includes('--debug');

/**
 * Libraries that the Node host loads on first use, each with the functions that the core calls. They are most of the
 * code, and reading them would slow every activation. The web host can load only one file, so it gets them bundled.
 */
const LAZY = { 'any-ascii': ['default'] };

const lazyFile = (library) => `lib/${library.replace(/\W+/g, '-')}`;

const lazyLibraries = {
  name: 'lazy-libraries',
  setup(plugin) {
    plugin.onResolve({ filter: /^[^.]/ }, ({ path }) => (path in LAZY ? { path, namespace: 'lazy' } : undefined));
    plugin.onResolve({ filter: /^\./, namespace: 'lazy' }, ({ path }) => ({ path, external: true }));
    plugin.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => ({
      contents: LAZY[path]
        .map(
          (name) => `const _${name} = (...args) => (library ??= require('./${lazyFile(path)}.js')).${name}(...args);
            export { _${name} as ${name} };`,
        )
        .join('\n')
        .concat('let library;'),
    }));
  },
};

const shared = {
  bundle: true,
  format: 'cjs',
  target: 'es2023',
  charset: 'utf8',
  external: ['vscode'],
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
    plugins: [lazyLibraries],
  }),
  build({ ...node, entryPoints: Object.keys(LAZY).map((library) => ({ in: library, out: lazyFile(library) })) }),
  build({ ...web, entryPoints: { extension: 'src/extension.ts' } }),
  build({ ...web, entryPoints: { worker: 'src/worker/web/entry.ts' }, format: 'iife' }),
]);
await writeNotices(
  results.flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  'dist/THIRD-PARTY-NOTICES.txt',
);
