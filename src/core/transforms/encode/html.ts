import { decodeEntities } from '../../formats/html/entities';
import { encodeHtml } from '../../formats/html/html';
import { defineTransform } from '../../run/transform';
import { replaceEach } from '../../text/replaceEach';
import { checkWellFormed } from '../../text/utf8';

/** HTML reads a reference to a C1 control as Windows-1252 (`&#133;` is `…`), so those cannot be written as one. */
const HAS_REFERENCE = /[\u00a0-\u{10ffff}]/gu;

export const htmlEncode = defineTransform({
  id: 'htmlEncode',
  title: 'Encode HTML Entities',
  summary: 'Writes & < > and quotes as HTML entities.',
  details: 'The controls U+0080 to U+009F always stay, because HTML reads a reference to one as another character.',
  keywords: [
    'escape html',
    'escape xml',
    'to html entities',
    'encode xml',
    'htmlspecialchars',
    'ampersand',
    'angle brackets',
    'show html tags as text',
    'less than',
    'safe for html',
    'htmlentities',
  ],
  options: { nonAscii: { type: 'boolean', description: 'Also write characters beyond ASCII as decimal references.' } },
  examples: [
    { input: '<b>Fish & chips</b>', output: '&lt;b&gt;Fish &amp; chips&lt;/b&gt;' },
    { input: 'café 🍵', options: { nonAscii: true }, output: 'caf&#233; &#127861;' },
  ],
  sees: 'verbatim',
  prepare:
    ({ nonAscii }) =>
    (text) => {
      if (!nonAscii) return encodeHtml(text);
      checkWellFormed(text);
      return replaceEach(encodeHtml(text), HAS_REFERENCE, ([found]) => `&#${found.codePointAt(0) ?? 0};`);
    },
});

export const htmlDecode = defineTransform({
  id: 'htmlDecode',
  title: 'Decode HTML Entities',
  summary: 'Reads every named and numeric entity of HTML5.',
  details: "It decodes once, as a browser does in text. An unknown name stays, and so does a URL's `&region=`.",
  keywords: [
    'unescape html',
    'unescape xml',
    'entities to characters',
    'from html entities',
    'decode xml',
    'ampersand',
    'nbsp',
    'entities back',
    'amp',
    'quot',
    'html codes',
  ],
  suits: ({ text }) => !text.includes('<') && /&lt;\/?[a-z]|^.*&(?:amp|quot|#\d+);.*\s*$/i.test(text) && 'likely',
  examples: [{ input: 'caf&eacute; &amp; &#x1F375;', output: 'café & 🍵' }],
  sees: 'verbatim',
  prepare: () => decodeEntities,
});
