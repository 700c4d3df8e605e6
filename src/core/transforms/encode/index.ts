import type { Family } from '../../run/transform';
import { base32Decode, base32Encode } from './base32';
import { base64Decode, base64Encode } from './base64';
import { escape, unescape } from './escape';
import { gzipDecode, gzipEncode } from './gzip';
import { hash } from './hash';
import { hexDecode, hexEncode } from './hex';
import { htmlDecode, htmlEncode } from './html';
import { jwtDecode } from './jwt';
import { punycodeDecode, punycodeEncode } from './punycode';
import { rot13 } from './rot13';
import { urlDecode, urlEncode } from './url';

export const encodeFamily: Family = {
  title: 'Encode',
  transforms: [
    urlEncode,
    urlDecode,
    htmlEncode,
    htmlDecode,
    base64Encode,
    base64Decode,
    base32Encode,
    base32Decode,
    hexEncode,
    hexDecode,
    gzipEncode,
    gzipDecode,
    escape,
    unescape,
    hash,
    jwtDecode,
    punycodeEncode,
    punycodeDecode,
    rot13,
  ],
};
