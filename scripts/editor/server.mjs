import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../project.mjs';
import { installEditor, wantsOldest } from './install.mjs';

/** With these the editor asks nothing of the network, and opens on the file alone. */
const QUIET_SETTINGS = {
  'chat.disableAIFeatures': true,
  'chat.agentHost.enabled': false,
  'files.autoSave': 'off',
  'git.openRepositoryInParentFolders': 'never',
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

const MODES = {
  person: ['--auth=password'],
  browserTests: ['--auth=none'],
  // Only with this driver does a newer window run a suite in its extension host. It also hides all notifications.
  hostSuite: ['--auth=none', ...(wantsOldest ? [] : ['--vscode-option', 'enable-smoke-test-driver'])],
};

/** Starts the browser-hosted VS Code on loopback, keeping its state under `home`. */
export async function startServer({ home, vsix, mode, settings = {}, asksForTrust = false }) {
  const { node, server } = installEditor();
  const data = join(home, 'data');
  for (const folder of ['User', 'Machine']) {
    const file = join(data, folder, 'settings.json');
    const values = folder === 'User' ? { ...QUIET_SETTINGS, ...settings } : QUIET_SETTINGS;
    mkdirSync(join(data, folder), { recursive: true });
    if (!existsSync(file)) writeFileSync(file, JSON.stringify(values, undefined, 2));
  }

  const password = randomBytes(12).toString('hex');
  // An editor's own terminal sets VSCODE_IPC_HOOK_CLI, which would hand this start over to that editor.
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', PASSWORD: password, VSCODE_IPC_HOOK_CLI: undefined };
  const args = [
    server,
    `--config=${join(home, 'config.yaml')}`,
    `--user-data-dir=${data}`,
    `--extensions-dir=${join(home, 'extensions')}`,
  ];
  if (vsix) run(node, [...args, '--install-extension', vsix, '--force'], { env, stdio: 'pipe' });

  args.push('--bind-addr=127.0.0.1:0', '--disable-telemetry', '--disable-update-check');
  if (!asksForTrust) args.push('--disable-workspace-trust');
  args.push(...MODES[mode]);
  const child = spawn(node, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const stop = stopper(child);
  const host = await listeningAddress(child);

  const uriOf = (path) => `vscode-remote://${host}${encodeURI(path)}`;
  return {
    password,
    stop,
    userFolder: join(data, 'User'),
    /** The address of a window on `folder`. `paths` has the window's other start-up options, such as `openFile`. */
    addressOf(folder, paths = {}) {
      const payload = JSON.stringify(Object.entries(paths).map(([name, path]) => [name, uriOf(path)]));
      return `http://${host}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`;
    },
  };
}

/** The server has a process group of its own, so that its extension hosts end with it, however this process ends. */
function stopper(child) {
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));
  return stop;
}

function listeningAddress(child) {
  return new Promise((resolve, reject) => {
    let log = '';
    const read = (chunk) => {
      log = (log + chunk).slice(-4000);
      const [, host] = /HTTP server listening on http:\/\/([\d.]+:\d+)\//.exec(log) ?? [];
      if (host) resolve(host);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('exit', () => reject(new Error(`The browser-hosted VS Code did not start:\n${log}`)));
  });
}
