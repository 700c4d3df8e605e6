import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, installOnce, ROOT, run } from '../project.mjs';

const QUIET = ['--no-audit', '--no-fund', '--loglevel=error'];

const NEWEST = { name: 'runtime', title: 'a browser-hosted VS Code', flags: [], nativeModules: [] };
const OLDEST = {
  name: 'oldest',
  title: 'the oldest VS Code that the manifest allows',
  flags: ['--legacy-peer-deps'],
  // Without these its extension host starts, and runs nothing.
  nativeModules: ['@vscode/spdlog', 'native-watchdog'],
};

/** With `TEXTWRIGHT_EDITOR=oldest`, every script and test uses the oldest VS Code that the manifest allows. */
export const wantsOldest = process.env.TEXTWRIGHT_EDITOR === 'oldest';

/** Installs the browser-hosted VS Code on first use, and returns the paths of its Node and its server. */
export function installEditor() {
  const modules = install(wantsOldest ? OLDEST : NEWEST);
  return { node: join(nodeFolderIn(modules), 'bin/node'), server: join(modules, 'code-server/out/node/entry.js') };
}

/** Installs a headless Chromium on first use, and returns the path of the module that unpacks it. */
export function installChromium() {
  return join(install(NEWEST), '@sparticuz/chromium/build/esm/index.js');
}

function install({ name, title, flags, nativeModules }) {
  if (process.platform === 'win32')
    throw new Error('The browser-hosted VS Code does not run on Windows. Use WSL for this.');
  const [source, folder] = [join(ROOT, 'scripts/editor', name), join(CACHE, name)];
  const modules = join(folder, 'node_modules');

  installOnce(join(source, 'package-lock.json'), folder, () => {
    console.log(`Installing ${title} into .cache (up to 800 MB, once)…`);
    cpSync(source, folder, { recursive: true });
    run('npm', ['ci', '--ignore-scripts', ...QUIET], { cwd: folder });
    const cwd = join(modules, 'code-server/lib/vscode');
    run('npm', ['install', '--omit=dev', '--ignore-scripts', ...flags, ...QUIET], { cwd });
    // The editor's own Node comes with its headers, so the compiler downloads none.
    const env = { ...process.env, npm_config_nodedir: nodeFolderIn(modules) };
    if (nativeModules.length > 0) run('npm', ['rebuild', ...nativeModules, ...QUIET], { cwd, env });
  });
  return modules;
}

function nodeFolderIn(modules) {
  const { platform, arch } = process;
  const folder = [`node-${platform}-${arch}`, `node-bin-${platform}-${arch}`]
    .map((name) => join(modules, name))
    .find(existsSync);
  if (!folder) throw new Error(`The browser-hosted VS Code has no Node for ${platform} on ${arch}.`);
  return folder;
}
