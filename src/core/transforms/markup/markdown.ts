import { markdownAsHtml } from '../../formats/pages/fromMarkdown';
import { htmlAsMarkdown } from '../../formats/pages/toMarkdown';
import { defineTransform } from '../../run/transform';

export const markdownToHtml = defineTransform({
  id: 'markdownToHtml',
  title: 'Convert Markdown to HTML',
  summary: "Renders GitHub's Markdown, tables included, as HTML.",
  details:
    'Harmless tags, such as `<details>` and `<img>`, come through. Any other becomes text, and a script link becomes ' +
    'its label. Front matter becomes a block of code, and a footnote stays where it is written.',
  keywords: [
    'markdown to html',
    'render markdown',
    'preview markdown',
    'from markdown',
    'gfm',
    'commonmark',
    'readme to html',
  ],
  examples: [
    { input: '**Fish** & [chips](/menu)', output: '<p><strong>Fish</strong> &amp; <a href="/menu">chips</a></p>' },
  ],
  languageAfter: () => 'html',
  prepare:
    (_options, { note }) =>
    (text) =>
      markdownAsHtml(text, note),
});

export const htmlToMarkdown = defineTransform({
  id: 'htmlToMarkdown',
  title: 'Convert HTML to Markdown',
  summary: "Writes what a page shows as GitHub's Markdown, tables included.",
  details: 'Text that would read as Markdown is escaped. Scripts, styles, frames and script links are left out.',
  keywords: [
    'html to markdown',
    'to markdown',
    'web page to markdown',
    'html table to markdown',
    'markdownify',
    'turndown',
  ],
  examples: [{ input: '<h2>Tides</h2><p>Come <b>early</b>, 2*3.</p>', output: '## Tides\n\nCome **early**, 2\\*3.' }],
  languageAfter: () => 'markdown',
  prepare:
    (_options, { note }) =>
    (text) =>
      htmlAsMarkdown(text, note),
});
