import assert from 'node:assert/strict';
import { Associations } from '../../../src/core/formats/files/associations';
import { decodeFile, findUnwritable } from '../../../src/core/formats/files/decoding';

describe('decoding a file', () => {
  const read = (hex: string, encoding: string) => {
    const decoded = decodeFile(Buffer.from(hex, 'hex'), encoding);
    return decoded.kind === 'text' ? decoded.text : `<${decoded.kind}>`;
  };
  for (const [hex, encoding, expected] of [
    ['', 'utf8', ''],
    ['efbbbfc3a9', 'windows1252', 'é'],
    ['fffee900', 'utf8', 'é'],
    ['feff00e9', 'utf8', 'é'],
    ['fffe00d8', 'utf8', '<invalid>'],
    ['fffe000061000000', 'utf8', '<binary>'],
    ['6100', 'utf8', '<binary>'],
    ['61e9', 'utf8', '<invalid>'],
    ['80e9', 'windows1252', '€é'],
    ['6181', 'windows1252', '<invalid>'],
    ['c3a9', 'windows1252', '<looksLikeUtf8>'],
    ['e0ff', 'windows1251', 'ая'],
    ['a4', 'iso885915', '€'],
    ['93fa', 'shiftjis', '日'],
    ['61', 'cp437', 'a'],
    ['c4', 'cp437', '<unsupported>'],
  ])
    it(`${hex} in ${encoding}`, () => assert.equal(read(hex, encoding), expected));

  it('knows what an encoding cannot hold', () => {
    assert.equal(findUnwritable('é“€→', '', 'windows1252'), '→');
    assert.equal(findUnwritable('é“', '', 'iso88591'), '“');
    assert.equal(findUnwritable('日本é', '', 'shiftjis'), 'é');
    assert.equal(findUnwritable('─é', '─', undefined), 'é');
    assert.equal(findUnwritable('🌳', '', 'utf16be'), undefined);
  });
});

describe("a file's language", () => {
  const associations = new Associations(
    [{ id: 'ini', filenamePatterns: ['*.conf', '**/settings/*.json'] }],
    [
      { id: 'json', extensions: ['.json'] },
      {
        id: 'jsonc',
        filenames: ['tsconfig.json'],
        filenamePatterns: ['tsconfig.*.json'],
        extensions: ['.eslintrc.json'],
      },
      { id: 'nginx', extensions: ['.conf'] },
      { id: 'shellscript', firstLine: '^#!.*sh' },
    ],
    ['plaintext', 'ini', 'json', 'jsonc', 'nginx', 'shellscript', 'python'],
  );
  for (const [path, expected] of [
    ['/a/B.JSON', 'json'],
    ['/a/tsconfig.json', 'jsonc'],
    ['/a/tsconfig.web.json', 'jsonc'],
    ['/a/b.eslintrc.json', 'jsonc'],
    ['/a/b.conf', 'ini'],
    ['/a/settings/tsconfig.json', 'ini'],
    ['/a/b.py', 'python'],
    ['/a/b.kt', undefined],
  ])
    it(path, () => assert.equal(associations.byPath(path), expected));

  it('follows from the first line otherwise', () => {
    assert.deepEqual(
      ['#!/bin/sh\n', '\n#!/bin/sh', '#!/usr/bin/env python3'].map((text) => associations.byFirstLine(text)),
      ['shellscript', 'plaintext', 'python'],
    );
  });
});
