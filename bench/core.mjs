// The core, bundled and minified as it is shipped.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const pathTo = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const SCRATCH = pathTo('.cache/bench');
const BUNDLE = `${SCRATCH}/core.cjs`;

export async function bundleCore() {
  const { build } = await import('esbuild');
  await build({
    entryPoints: [pathTo('src/core/index.ts')],
    outfile: BUNDLE,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'es2023',
    charset: 'utf8',
    mainFields: ['module', 'main'],
    logLevel: 'warning',
  });
}

export function loadCore() {
  return createRequire(import.meta.url)(BUNDLE);
}
