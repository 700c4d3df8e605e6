import assert from 'node:assert/strict';
import { compileGlob, compileGlobIfSound, splitGlob } from '../../../src/core/text/glob';

describe('globs', () => {
  for (const [glob, matching, others] of [
    ['*.md', 'a.md .md .a.md', 'd/a.md a.mdx'],
    ['**', 'a d/e/a', ''],
    ['**/*.md', 'a.md d/.e/a.md', 'a.md/b'],
    ['d/**', 'd d/a d/e/a', 'de/a'],
    ['d/**/a', 'd/a d/e/f/a', 'd/ea da'],
    ['a**b', 'ab axb', 'a/b'],
    ['{src,test}/**/*.{ts,js}', 'src/a.ts test/d/a.js', 'lib/a.ts src/a.tsx'],
    ['{**/a,b/**}', 'a d/a b/c', 'c'],
    ['a?', 'ab a🌳', 'a a/'],
    ['[a-c][!0-9]', 'ax', 'a1 dx a/'],
    ['[[]id].ts', '[id].ts', 'i.ts'],
    ['(a)/!b+,}$[', '(a)/!b+,}$[', 'a/b'],
  ])
    it(glob, () => {
      const paths = `${matching} ${others}`.trim().split(' ');
      assert.deepEqual(
        paths.filter((path) => compileGlob(glob).test(path)),
        matching.split(' '),
      );
    });

  it('refuses a broken one, or passes over it', () => {
    for (const glob of ['{a,b', '[z-a]']) {
      assert.throws(() => compileGlob(glob), { name: 'TextwrightError' });
      assert.equal(compileGlobIfSound(glob), undefined);
    }
  });

  it('tells the folders to start in', () => {
    assert.deepEqual(splitGlob('a/b/*/c'), { folders: ['a', 'b'], rest: '*/c' });
    assert.deepEqual(splitGlob('{a/b,c}/d'), { folders: [], rest: '{a/b,c}/d' });
  });
});
