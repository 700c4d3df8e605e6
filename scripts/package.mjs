// Builds the extension, through `vscode:prepublish`, and packs it into a .vsix in the root.
import { spawnSync } from 'node:child_process';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { VSIX } from './project.mjs';
import { selfContainedReadme } from './readme.ts';

const MAX_BYTES = 2_000_000;

await createVSIX({ packagePath: VSIX, dependencies: false, allowMissingRepository: true, ...readmeLinks() });
if (statSync(VSIX).size > MAX_BYTES) throw new Error('The package is above its limit of 2 MB.');

/** The Marketplace needs full addresses for the README's links and images. Only a clone from GitHub can give them. */
function readmeLinks() {
  const origin = spawnSync('git', ['remote', 'get-url', 'origin'], { encoding: 'utf8' }).stdout ?? '';
  const [, repository] = /github\.com[:/](\S+?)(?:\.git)?\s*$/.exec(origin) ?? [];
  if (!repository) {
    mkdirSync('out', { recursive: true });
    writeFileSync('out/README.md', selfContainedReadme());
    return { readmePath: 'out/README.md', rewriteRelativeLinks: false };
  }
  const base = `https://github.com/${repository}`;
  return { baseContentUrl: `${base}/blob/HEAD`, baseImagesUrl: `${base}/raw/HEAD` };
}
