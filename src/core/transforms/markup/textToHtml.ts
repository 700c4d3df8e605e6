import { encodeHtml } from '../../text/html';
import { replaceEach } from '../../text/replaceEach';
import { defineTransform } from '../../transform';

const LINE_BREAK = /[\n\v\f\r\u0085\u2028\u2029]/g;
const LINE_BREAKS = new RegExp(`${LINE_BREAK.source}+`, 'g');

export const textToHtml = defineTransform({
  id: 'textToHtml',
  title: 'Convert Text to HTML',
  summary: 'Encodes the text for HTML, then turns its line breaks into tags.',
  keywords: ['nl2br', 'br', 'newline', 'plain'],
  options: {
    tag: { type: 'text', default: '<br />', description: 'What to write for a line break.' },
    runs: { type: 'boolean', description: 'Write one tag for each run of line breaks.' },
  },
  examples: [{ input: 'Fish & chips\nTea', output: 'Fish &amp; chips<br />Tea' }],
  prepare:
    ({ tag, runs }) =>
    (text) =>
      replaceEach(encodeHtml(text), runs ? LINE_BREAKS : LINE_BREAK, () => tag),
});
