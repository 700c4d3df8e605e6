import { runInHost } from '../../scripts/editor/host.mjs';
import { run as runProgram } from '../../scripts/project.mjs';

export async function run(): Promise<void> {
  runProgram('npm', ['run', '--silent', 'build']);
  await runInHost('node', { entryPoints: ['bench/filesSuite.ts'], platform: 'node' });
}
