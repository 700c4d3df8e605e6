// Opens VS Code with the extension on a copy of the sample text.
import { cpSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { isRemoteCommand } from './editor/desktop.ts';
import { startServer } from './editor/server.mjs';
import { CACHE, findOnPath, ROOT, run, VSIX } from './project.mjs';

const home = join(CACHE, 'start');
const folder = join(home, 'playground');
const sample = join(folder, 'sample.txt');
cpSync('media/sample.txt', sample);

const desktop = findOnPath('code');
if (desktop && !isRemoteCommand(realpathSync(desktop), process.env)) {
  run('npm', ['run', '--silent', 'build']);
  run(desktop, ['--new-window', `--extensionDevelopmentPath=${ROOT}`, folder, sample]);
} else {
  if (desktop)
    console.log('In a remote terminal, `code` cannot load an extension from a folder. Using a browser instead.');
  run('npm', ['run', '--silent', 'package'], { stdio: 'pipe' });
  const server = await startServer({ home, vsix: VSIX, mode: 'person' });
  console.log(`\nOpen ${server.addressOf(folder, { openFile: sample })}\n`);
  console.log(`The password is ${server.password}. Press Ctrl+C to stop.`);
}
