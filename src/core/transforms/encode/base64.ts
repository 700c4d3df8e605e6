import { decodeCopied } from '../../formats/encodings/copied';
import {
  BASE64,
  BASE64_URL,
  decodeDigits,
  readDigits,
  wrappingOf,
  writeDigits,
  writePadded,
} from '../../formats/encodings/digits';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';
import { decodesToText } from '../signs/encoded';

/** Whole groups with padding, or eight digits and more with capitals among them. */
const UNLIKE_A_WORD = /^(?=.+[A-Z=])(?=.*[a-z=])(?:[\w+/-]{8,}={0,2}|[\w+/-]{6}==|[\w+/-]{7}=)$/;

const ESCAPED_SIGN = /(?:%|\\u00)(2b|2f|3d)|\\\//gi;

export const base64Encode = defineTransform({
  id: 'base64Encode',
  title: 'Encode Base64',
  summary: 'Writes the UTF-8 bytes of the text as Base64.',
  keywords: ['to base64', 'btoa'],
  options: {
    urlSafe: { type: 'boolean', description: 'Write - and _ for + and /, and leave out the padding.' },
  },
  variants: [{ title: 'Encode URL-Safe Base64', options: { urlSafe: true }, keywords: ['base64url'] }],
  examples: [
    { input: 'café?', output: 'Y2Fmw6k/' },
    { input: 'café?!', options: { urlSafe: true }, output: 'Y2Fmw6k_IQ' },
  ],
  sees: 'verbatim',
  languageAfter: () => LITERAL,
  prepare:
    ({ urlSafe }) =>
    (text) =>
      urlSafe ? writeDigits(toUtf8(text), BASE64_URL, BASE64.bits) : writePadded(toUtf8(text), BASE64),
});

export const base64Decode = defineTransform({
  id: 'base64Decode',
  title: 'Decode Base64',
  summary: 'Reads Base64 as UTF-8 text.',
  details:
    'Takes either alphabet, missing padding and wrapped lines, and a value as it is copied: in quotes, as a `data:` ' +
    'URL, after `Basic` or `Bearer`, or one to a line. Bytes that are not UTF-8 are an error.',
  keywords: ['from base64', 'atob', 'read base64', 'decode data url', 'what does base64 say'],
  suits: (glimpse) => decodesToText(glimpse, UNLIKE_A_WORD, (value) => readDigits(value, BASE64)) && 'sure',
  examples: [
    { input: 'Y2Fmw6k/', output: 'café?' },
    { input: '"dGVh"\n"YmVhbnM="', output: 'tea\nbeans' },
  ],
  sees: 'verbatim',
  prepare: () => (text) => decodeCopied(text, wrappingOf(BASE64), (value) => decodeDigits(unescaped(value), BASE64)),
});

/** In a URL or a JSON string, `+`, `/` and `=` may be escaped. A value with any other fault stays, so the error's place holds. */
function unescaped(value: string): string {
  if (!/[%\\]/.test(value)) return value;
  const plain = value.replace(ESCAPED_SIGN, (_, code?: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : '/',
  );
  return /^[\w+/-]+={0,2}$/.test(plain) ? plain : value;
}
