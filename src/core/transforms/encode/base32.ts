import { decodeCopied } from '../../formats/encodings/copied';
import { BASE32, decodeDigits, readDigits, wrappingOf, writePadded } from '../../formats/encodings/digits';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';
import { decodesToText } from '../signs/encoded';

export const base32Encode = defineTransform({
  id: 'base32Encode',
  title: 'Encode Base32',
  summary: 'Writes the UTF-8 bytes of the text as Base32.',
  keywords: ['to base32', 'b32'],
  examples: [{ input: 'tide', output: 'ORUWIZI=' }],
  sees: 'verbatim',
  languageAfter: () => LITERAL,
  prepare: () => (text) => writePadded(toUtf8(text), BASE32),
});

export const base32Decode = defineTransform({
  id: 'base32Decode',
  title: 'Decode Base32',
  summary: 'Reads Base32 as UTF-8 text.',
  details:
    'Takes either case, missing padding and wrapped lines. Values may be in quotes, or one to a line. ' +
    'Bytes that are not UTF-8 are an error.',
  keywords: ['from base32', 'decode b32'],
  suits: (glimpse) =>
    decodesToText(glimpse, /^(?=.*[2-7=])[A-Z2-7=]{16,}$/, (value) => readDigits(value, BASE32)) && 'sure',
  examples: [{ input: 'oruwizi', output: 'tide' }],
  sees: 'verbatim',
  prepare: () => (text) => decodeCopied(text, wrappingOf(BASE32), (value) => decodeDigits(value, BASE32)),
});
