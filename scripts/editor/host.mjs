import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { CACHE, manifest, ROOT } from '../project.mjs';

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
  await runTests({
    vscodeExecutablePath: hasDisplay ? undefined : join(ROOT, 'scripts/editor/launcher.mjs'),
    extensionDevelopmentPath: extension,
    extensionTestsPath: outfile,
    launchArgs: [workspace, `--user-data-dir=${join(home, 'data')}`, `--extensions-dir=${join(home, 'extensions')}`],
  });
}
