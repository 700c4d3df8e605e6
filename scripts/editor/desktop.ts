import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** @vscode/test-electron 2.5 takes a Mac's executable to be `Electron`. The application itself knows its name. */
export function executableFor(assumed: string): string {
  const facts = join(dirname(assumed), '../Info.plist');
  if (!existsSync(facts)) return assumed;
  const [, name] = /<key>CFBundleExecutable<\/key>\s*<string>([^<]+)</.exec(readFileSync(facts, 'utf8')) ?? [];
  return name === undefined ? assumed : join(dirname(assumed), name);
}

/** In a remote or container terminal, `code` only signals the window elsewhere, and drops the options for extensions. */
export function isRemoteCommand(path: string, env: NodeJS.ProcessEnv): boolean {
  return Boolean(env.VSCODE_IPC_HOOK_CLI) || path.split(/[/\\]/).includes('remote-cli');
}
