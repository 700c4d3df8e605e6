import { encodeHtml } from '../../formats/html/html';
import { defineTransform } from '../../run/transform';
import { replaceBreaks } from '../../text/lineBreaks';

export const textToHtml = defineTransform({
  id: 'textToHtml',
  title: 'Convert Text to HTML',
  summary: 'Encodes the text for HTML, then turns its line breaks into tags.',
  keywords: ['nl2br', 'newlines to br', 'br tags', 'plain to html', 'keep line breaks in html'],
  options: {
    tag: { type: 'text', default: '<br />', description: 'What to write for a line break.' },
    runs: { type: 'boolean', description: 'Write one tag for each run of line breaks.' },
  },
  examples: [{ input: 'Fish & chips\nTea', output: 'Fish &amp; chips<br />Tea' }],
  prepare:
    ({ tag, runs }) =>
    (text) =>
      replaceBreaks(encodeHtml(text), tag, runs),
});
