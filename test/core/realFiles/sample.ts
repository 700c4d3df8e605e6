import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createShuffle } from '../../../src/core/text/random';

const ROOT = 'node_modules';
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const MAX_BYTES = 60_000;
/** So that one package of a thousand like files does not stand for them all. */
const MAX_OF_A_PACKAGE = 3;
const MUST_COME_THROUGH = 0.98;

let paths;

/** A seeded sample of the installed packages' files whose path matches, and whose text `suits` the test. */
export function realFiles(pattern, amount, suits = () => true) {
  paths ??= createShuffle(SEED)(
    readdirSync(ROOT, { recursive: true, encoding: 'utf8' })
      .map((path) => path.replaceAll('\\', '/'))
      .sort(),
  );
  const files = [];
  const taken = new Map();
  for (const path of paths) {
    const owner = /^(?:@[^/]+\/)?[^/]+/.exec(path)[0];
    if (files.length === amount) break;
    if (!pattern.test(path) || taken.get(owner) === MAX_OF_A_PACKAGE) continue;
    const stats = statSync(join(ROOT, path));
    if (!stats.isFile() || stats.size > MAX_BYTES) continue;
    const text = readFileSync(join(ROOT, path), 'utf8');
    if (!suits(text, path)) continue;
    files.push({ path, text });
    taken.set(owner, (taken.get(owner) ?? 0) + 1);
  }
  assert.ok(files.length >= amount / 2, `Only ${files.length} files match ${pattern}.`);
  return files;
}

/** Holds that `check` passes for nearly all the files. Whatever it throws, a refusal too, is a miss. */
export function holdsForMost(files, check) {
  const misses = files.flatMap((file) => {
    try {
      check(file);
      return [];
    } catch (error) {
      return [`${file.path}: ${error.message.slice(0, 400)}`];
    }
  });
  const summary = `${misses.length} of ${files.length} files missed`;
  assert.ok(1 - misses.length / files.length >= MUST_COME_THROUGH, [summary, ...misses].join('\n\n'));
}
