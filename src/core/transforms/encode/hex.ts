import { decodeBytes } from '../../formats/encodings/bytes';
import { decodeCopied } from '../../formats/encodings/copied';
import { writeDigits } from '../../formats/encodings/digits';
import { HEX_WRAPPING, readHex } from '../../formats/encodings/hex';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { toUtf8 } from '../../text/utf8';
import { decodesToText } from '../signs/encoded';

export const hexEncode = defineTransform({
  id: 'hexEncode',
  title: 'Encode Hex',
  summary: 'Writes the UTF-8 bytes of the text as hex digits.',
  keywords: ['to hex', 'ascii to hex', 'hex bytes', 'hex dump', 'hexlify', 'bin2hex', 'xxd'],
  examples: [{ input: 'café', output: '636166c3a9' }],
  sees: 'verbatim',
  languageAfter: () => LITERAL,
  prepare: () => (text) => writeDigits(toUtf8(text), '0123456789abcdef', 4),
});

export const hexDecode = defineTransform({
  id: 'hexDecode',
  title: 'Decode Hex',
  summary: 'Reads hex digits as UTF-8 text.',
  details:
    'Takes either case, wrapped lines, `0x` or `\\x` before bytes, and spaces, `:`, `,` or `-` between them. ' +
    'Values may be in quotes, or one to a line. Bytes that are not UTF-8 are an error.',
  keywords: ['from hex', 'hex to ascii', 'hex bytes to characters', 'unhex', 'unhexlify', 'hex2bin', 'read hex'],
  suits: (glimpse) => decodesToText(glimpse, /^(?=.*[a-f])(?:[\da-f]{2} ?){5,}$/i, readHex) && 'sure',
  examples: [{ input: '63 61 66 C3 A9', output: 'café' }],
  sees: 'verbatim',
  prepare: () => (text) => decodeCopied(text, HEX_WRAPPING, (value) => decodeBytes(value, readHex(value))),
});
