import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { runInHost } from '../../scripts/editor/host.mjs';
import { CACHE, run as runProgram } from '../../scripts/project.mjs';

export async function run(): Promise<void> {
  runProgram('npm', ['run', '--silent', 'build']);
  await runInHost('node', { entryPoints: ['bench/filesSuite.ts'], platform: 'node' });
  rmSync(join(CACHE, 'host-node/workspace'), { recursive: true });
}
