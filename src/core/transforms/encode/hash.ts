import { hmac } from '@noble/hashes/hmac.js';
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { sha3_256 } from '@noble/hashes/sha3.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';

export const hash = defineTransform({
  id: 'hash',
  title: 'Hash',
  summary: 'Replaces the text with the hash of its UTF-8 bytes, in lower-case hex.',
  details: 'Line ends count as they are, the final one too, so a whole UTF-8 document hashes as its file does.',
  keywords: ['sha256', 'sha 256', 'sha256sum', 'sha2', 'sha', 'hmac', 'signature'],
  options: {
    algorithm: {
      type: 'choice',
      choices: {
        sha256: 'SHA-256',
        sha384: 'SHA-384',
        sha512: 'SHA-512',
        'sha3-256': 'SHA3-256',
        sha1: 'SHA-1, for checksums only',
        md5: 'MD5, for checksums only',
      },
      default: 'sha256',
      description: 'The hash function.',
    },
    salt: { type: 'text', default: '', description: 'Text to append before hashing.' },
    key: { type: 'text', secret: true, description: 'The secret key of an HMAC. It is never remembered.' },
  },
  variants: [
    { title: 'Hash with MD5', options: { algorithm: 'md5' }, keywords: ['md5sum'] },
    { title: 'Hash with SHA-1', options: { algorithm: 'sha1' }, keywords: ['sha1', 'sha1sum'] },
    { title: 'Hash with SHA-384', options: { algorithm: 'sha384' }, keywords: ['sha384'] },
    { title: 'Hash with SHA-512', options: { algorithm: 'sha512' }, keywords: ['sha512', 'sha512sum'] },
    { title: 'Hash with SHA3-256', options: { algorithm: 'sha3-256' }, keywords: ['sha3'] },
  ],
  examples: [
    { input: 'abc', output: 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad' },
    { input: 'abc', options: { algorithm: 'md5' }, output: '900150983cd24fb0d6963f7d28e17f72' },
    { input: 'abc', options: { algorithm: 'md5', key: 'tea' }, output: '14834df2469994092dddefcbc802eb33' },
  ],
  sees: 'verbatim',
  languageAfter: () => LITERAL,
  prepare({ algorithm, salt, key }) {
    const digest = { sha256, sha384, sha512, 'sha3-256': sha3_256, sha1, md5 }[algorithm];
    return (text) => {
      const bytes = toUtf8(text + salt);
      return bytesToHex(key === undefined ? digest(bytes) : hmac(digest, toUtf8(key), bytes));
    };
  },
});
