import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { build } from 'esbuild';
import { CACHE, manifest, ROOT, run } from '../project.mjs';
import { executableFor } from './desktop.ts';
import { wantsOldest } from './install.mjs';

const UNATTENDED = [
  '--no-sandbox',
  '--disable-gpu-sandbox',
  '--disable-updates',
  '--disable-workspace-trust',
  '--skip-welcome',
  '--skip-release-notes',
];

const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY ?? process.env.WAYLAND_DISPLAY);

/**
 * Runs a module, which exports `run`, beside the built extension in a real VS Code's `node` or `web` extension host:
 * the desktop editor where there is a display, otherwise the browser-hosted one. Rejects if `run` does.
 */
export async function runInHost(host, entry) {
  const home = join(CACHE, `host-${host}`);
  const [extension, workspace] = [join(home, 'extension'), join(home, 'workspace')];
  rmSync(home, { recursive: true, force: true });
  mkdirSync(workspace, { recursive: true });

  // VS Code picks the web host only for a manifest that allows no other, and loads tests only from the extension's folder.
  for (const folder of ['dist', 'media']) cpSync(join(ROOT, folder), join(extension, folder), { recursive: true });
  const entryPoints = host === 'web' ? { main: undefined, extensionKind: undefined } : { browser: undefined };
  writeFileSync(join(extension, 'package.json'), JSON.stringify({ ...manifest, ...entryPoints }));
  const outfile = join(extension, 'suite.js');
  await build({ ...entry, outfile, bundle: true, format: 'cjs', external: ['vscode'], logLevel: 'error' });

  console.log(`In the ${host} extension host of ${hasDisplay ? 'the desktop' : 'the browser-hosted'} VS Code:`);
  const paths = {
    extensionDevelopmentPath: extension,
    extensionTestsPath: outfile,
    'user-data-dir': join(home, 'data'),
    'extensions-dir': join(home, 'extensions'),
  };
  const options = Object.entries(paths).map(([name, path]) => `--${name}=${path}`);
  // Not through the library's `runTests`: on Windows it uses a shell, which cuts a path at a space.
  run(await findEditor(), [workspace, ...options, ...UNATTENDED], { shell: false });
}

async function findEditor() {
  if (!hasDisplay) return join(ROOT, 'scripts/editor/launcher.mjs');
  return executableFor(await downloadAndUnzipVSCode(wantsOldest ? manifest.engines.vscode.slice(1) : 'stable'));
}
