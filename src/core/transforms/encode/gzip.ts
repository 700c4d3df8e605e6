import { decodeBytes } from '../../formats/encodings/bytes';
import { decodeCopied } from '../../formats/encodings/copied';
import { BASE64, readDigits, wrappingOf, writePadded } from '../../formats/encodings/digits';
import { gunzip, gzip } from '../../formats/encodings/gzip';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';
import { copiedValues } from '../signs/encoded';

export const gzipEncode = defineTransform({
  id: 'gzipEncode',
  title: 'Encode Gzip',
  summary: 'Compresses the UTF-8 bytes of the text with gzip, and writes them as Base64.',
  details: 'The same text always gives the same result.',
  keywords: ['gzip', 'compress', 'zip', 'gz', 'deflate', 'pack', 'compress to base64'],
  examples: [{ input: 'tea', output: 'H4sIAAAAAAAAAytJTQQAsteGjgMAAAA=' }],
  sees: 'verbatim',
  languageAfter: () => LITERAL,
  prepare: () => (text) => (text === '' ? '' : writePadded(gzip(toUtf8(text)), BASE64)),
});

export const gzipDecode = defineTransform({
  id: 'gzipDecode',
  title: 'Decode Gzip',
  summary: 'Reads gzip data, written as Base64, as UTF-8 text.',
  details:
    'Takes a value as Decode Base64 does. Damaged or cut data is an error, and so is more than 100 million bytes ' +
    'once inflated.',
  keywords: [
    'decompress',
    'uncompress',
    'gunzip',
    'unzip',
    'inflate',
    'unpack',
    'read gzip',
    'H4sI',
    'from gzip',
    'ungzip',
  ],
  suits: (glimpse) => /^H4sI[\w+/=-]{16,}$/.test(copiedValues(glimpse)[0] ?? '') && 'sure',
  examples: [{ input: 'H4sIAAAAAAAAAytJTQQAsteGjgMAAAA=', output: 'tea' }],
  sees: 'verbatim',
  prepare: () => (text) => decodeCopied(text, { ...wrappingOf(BASE64), opening: 'H4sI' }, decodeGzip),
});

/** A place in the inflated bytes is of no use, so an error points at the value. */
function decodeGzip(value: string): string {
  if (value === '') return '';
  const { bytes } = readDigits(value, BASE64);
  return decodeBytes(value, { bytes: gunzip(bytes), offsetOf: () => 0 });
}
