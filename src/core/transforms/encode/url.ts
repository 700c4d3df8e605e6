import { bytesOfRun } from '../../formats/encodings/bytes';
import { writeDigits } from '../../formats/encodings/digits';
import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { replaceEach, replaceInChunks } from '../../text/replaceEach';
import { byteName, checkWellFormed, fromUtf8, toUtf8, validUtf8End } from '../../text/utf8';
import { isEachLine } from '../signs/lines';

/** Not the `%02d` of a format string. */
const PRINTABLE_ESCAPE = /%[2-7][\dA-F]|%[C-F][\dA-F]%[89AB][\dA-F]/i;
const UNSAFE_IN_FORM = /%20|[!'()~]/g;
const UNSAFE_IN_HEADER = /%|(?!\t)\p{Cc}/gu;
const PLUS = /\+/g;
const ENCODED_RUN = /(?:%[\da-f][\da-f])+/gi;
const ENCODED_BYTE_LENGTH = 3;

const ENCODERS = {
  component: (text: string) => encodeURIComponent(text),
  uri: (text: string) => encodeURI(text),
  form: (text: string) =>
    replaceEach(encodeURIComponent(text), UNSAFE_IN_FORM, ([found]) =>
      found === '%20' ? '+' : `%${byteName(found.charCodeAt(0))}`,
    ),
  header: (text: string) => replaceEach(text, UNSAFE_IN_HEADER, ([found]) => encodeURIComponent(found)),
  all: (text: string) => writeDigits(toUtf8(text), '0123456789ABCDEF', 4).replace(/../g, '%$&'),
};

export const urlEncode = defineTransform({
  id: 'urlEncode',
  title: 'Encode URL',
  summary: 'Percent-encodes the text as UTF-8.',
  keywords: [
    'percent encode',
    'escape url',
    'encodeURIComponent',
    'encode query parameter',
    'spaces to percent',
    'quote url',
    'rawurlencode',
    'uri component',
    'safe for url',
    'escape special characters for url',
  ],
  options: {
    mode: {
      type: 'choice',
      choices: {
        component: 'One part of a URL, such as a query value',
        uri: 'A whole URL: / ? & = # and the like stay',
        form: 'A form field: a space becomes +',
        header: 'A header value: only % and controls other than tab',
        all: 'Every character, letters and digits too',
      },
      default: 'component',
      description: 'What the text is going to be.',
    },
  },
  variants: [
    { title: 'Encode a Whole URL', options: { mode: 'uri' }, keywords: ['encodeURI'] },
    { title: 'Encode as Form Data', options: { mode: 'form' }, keywords: ['urlencoded', 'spaces to plus'] },
    { title: 'Percent-Encode Every Character', options: { mode: 'all' } },
  ],
  examples: [
    { input: 'café & tea', output: 'caf%C3%A9%20%26%20tea' },
    { input: 'https://example.com/a b?q=é', options: { mode: 'uri' }, output: 'https://example.com/a%20b?q=%C3%A9' },
    { input: 'a/é', options: { mode: 'all' }, output: '%61%2F%C3%A9' },
  ],
  sees: 'verbatim',
  prepare:
    ({ mode }) =>
    (text) => {
      checkWellFormed(text);
      return replaceInChunks(text, ENCODERS[mode]);
    },
});

export const urlDecode = defineTransform({
  id: 'urlDecode',
  title: 'Decode URL',
  summary: 'Reads percent-encoded UTF-8.',
  details: 'A stray `%`, or bytes that are not UTF-8, stay as written.',
  keywords: [
    'percent decode',
    'unescape url',
    'decodeURIComponent',
    'readable url',
    'remove percent',
    'percent to spaces',
    'unquote url',
    'percent signs',
    'percent codes',
  ],
  suits: (glimpse) => PRINTABLE_ESCAPE.test(glimpse.text) && isEachLine(glimpse, /^\S+$/) && 'sure',
  options: { plusAsSpace: { type: 'boolean', description: 'Read + as a space, as in a form field.' } },
  examples: [
    { input: 'caf%C3%A9%20at%2010%', output: 'café at 10%' },
    { input: 'C%2B%2B+primer', options: { plusAsSpace: true }, output: 'C++ primer' },
  ],
  sees: 'verbatim',
  prepare:
    ({ plusAsSpace }) =>
    (text) =>
      decode(plusAsSpace ? replaceEach(text, PLUS, () => ' ') : text),
});

/** The engine's decoder is far quicker, but refuses a whole text for one fault. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return replaceEach(text, ENCODED_RUN, ([run]) => decodeRun(run));
  }
}

function decodeRun(run: string): string {
  const bytes = bytesOfRun(run, 1);
  const result = new TextBuilder();
  for (let start = 0; start < bytes.length;) {
    const end = validUtf8End(bytes, start);
    if (end > start) result.add(fromUtf8(bytes.subarray(start, end)));
    start = end + 1;
    result.add(run.slice(end * ENCODED_BYTE_LENGTH, start * ENCODED_BYTE_LENGTH));
  }
  return result.toString();
}
