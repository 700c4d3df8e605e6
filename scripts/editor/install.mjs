import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, installOnce, ROOT, run } from '../project.mjs';

const SOURCE = join(ROOT, 'scripts/editor/runtime');
const FOLDER = join(CACHE, 'runtime');
const QUIET = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];

/** Installs the browser-hosted VS Code and a headless Chromium on first use, and returns the paths of their parts. */
export function installRuntime() {
  const modules = join(FOLDER, 'node_modules');
  const { platform, arch } = process;
  if (platform === 'win32') throw new Error('The browser-hosted VS Code does not run on Windows. Use WSL for this.');

  installOnce(join(SOURCE, 'package-lock.json'), FOLDER, () => {
    console.log('Installing a browser-hosted VS Code into .cache (about 800 MB, once)…');
    cpSync(SOURCE, FOLDER, { recursive: true });
    run('npm', ['ci', ...QUIET], { cwd: FOLDER });
    run('npm', ['install', '--omit=dev', ...QUIET], { cwd: join(modules, 'code-server/lib/vscode') });
  });

  const node = [`node-${platform}-${arch}`, `node-bin-${platform}-${arch}`]
    .map((name) => join(modules, name, 'bin/node'))
    .find(existsSync);
  if (!node) throw new Error(`The browser-hosted VS Code has no Node for ${platform} on ${arch}.`);
  return {
    node,
    server: join(modules, 'code-server/out/node/entry.js'),
    chromium: join(modules, '@sparticuz/chromium/build/esm/index.js'),
  };
}
