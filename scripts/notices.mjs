import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Writes the licence of every package that one of the bundled `inputs` belongs to. */
export async function writeNotices(inputs, file) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = await Promise.all([...folders].sort().map(noticeOf));
  await writeFile(file, ['Textwright bundles the libraries below.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`));
}

async function noticeOf(folder) {
  const { name, version, license } = JSON.parse(await readFile(join(folder, 'package.json'), 'utf8'));
  const licenceFile = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
  if (!licenceFile) throw new Error(`${name} is bundled, but has no licence file to ship.`);
  return `${name} ${version} (${license})\n\n${(await readFile(join(folder, licenceFile), 'utf8')).trim()}`;
}
