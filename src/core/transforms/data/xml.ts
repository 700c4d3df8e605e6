import { layOutXml } from '../../formats/xml/xmlLayout';
import { defineTransform } from '../../run/transform';
import { byteOrderMarkOf } from '../../text/lines';
import { indentationOf, isBlank } from '../../text/whitespace';
import { isCrammedXml } from '../signs/data';
import { JSON_INDENT } from './conversion';

const AS_WRITTEN =
  'Comments, CDATA, entities and elements that hold text stay as they are written. No entity is fetched or expanded.';

export const formatXml = defineTransform({
  id: 'formatXml',
  title: 'Format XML',
  summary: 'Lays XML out with one element a line.',
  details: `${AS_WRITTEN} An indented selection keeps its depth.`,
  keywords: ['indent xml', 'readable xml', 'unminify xml', 'check xml', 'format svg', 'format soap'],
  suits: (glimpse) => isCrammedXml(glimpse) && 'sure',
  options: { indent: { ...JSON_INDENT, description: 'Spaces for each level.' } },
  examples: [{ input: '<a><b id="1">x</b><c/></a>', output: '<a>\n  <b id="1">x</b>\n  <c/>\n</a>' }],
  idempotent: true,
  languageAfter: () => 'xml',
  prepare:
    ({ indent }) =>
    (text, site) => {
      if (isBlank(text)) return text;
      const opening = /^\s*<\?xml/.test(text) ? '' : (/^[ \t]*(?=<)/.exec(text)?.[0] ?? '');
      const lineBefore = site.reading().language === undefined ? '' : site.lineBefore();
      const margin = indentationOf(lineBefore + opening);
      return byteOrderMarkOf(text) + opening + layOutXml(text, ' '.repeat(indent), margin);
    },
});

export const minifyXml = defineTransform({
  id: 'minifyXml',
  title: 'Minify XML',
  summary: 'Removes the whitespace between the elements of XML.',
  details: AS_WRITTEN,
  keywords: [
    'xml on one line',
    'remove whitespace from xml',
    'collapse xml',
    'linearize xml',
    'minify svg',
    'compress xml',
  ],
  examples: [{ input: '<a>\n  <b>x y</b>\n</a>', output: '<a><b>x y</b></a>' }],
  idempotent: true,
  languageAfter: () => 'xml',
  prepare: () => (text) => (isBlank(text) ? text : byteOrderMarkOf(text) + layOutXml(text, undefined)),
});
