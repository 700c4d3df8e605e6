import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

// npm runs every script from the project's root.
export const ROOT = resolve('.');
/** Git ignores it, and everything in it is made again when it is missing. */
export const CACHE = join(ROOT, '.cache');
export const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const VSIX = join(ROOT, `${manifest.name}-${manifest.version}.vsix`);

/** Runs a program to its end, and throws if it fails. */
export function run(program, args, options = {}) {
  // On Windows, npm and code are batch files, which only a shell can start.
  const { shell = process.platform === 'win32' } = options;
  const [file, ...rest] = [program, ...args].map((word) => (shell && word.includes(' ') ? `"${word}"` : word));
  const { status, error, stderr } = spawnSync(file, rest, { stdio: 'inherit', shell, ...options });
  if (status !== 0) throw error ?? new Error(`"${[program, ...args].join(' ')}" failed.\n${stderr ?? ''}`);
}

/** The full path of the first of these programs that is on PATH. */
export function findOnPath(...names) {
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}

/** Calls `install` unless it has already filled `folder`'s node_modules from this very lockfile. */
export function installOnce(lockfile, folder, install) {
  const stamp = join(folder, 'node_modules', '.installed-from');
  const hash = createHash('sha256').update(readFileSync(lockfile)).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  install();
  writeFileSync(stamp, hash);
}
