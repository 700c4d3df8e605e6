import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import MarkdownIt from 'markdown-it';
import { marked } from 'marked';
import { apply } from '../../../src/core';
import { holds, textOf } from '../arbitraries';

/** Two readers that let any HTML through. The second makes links of bare addresses, as GitHub does. */
const markdownIt = new MarkdownIt({ html: true });
const READERS = [(markdown) => markdownIt.render(markdown), (markdown) => marked.parse(markdown)];

const encoded = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

function read(html) {
  const page = { text: '', scripts: [] };
  new Parser({
    ontext: (text) => (page.text += text),
    onopentag(name, attributes) {
      if (/^(?:script|iframe|svg|style|object)$/.test(name)) page.scripts.push(name);
      for (const [key, value] of Object.entries(attributes)) {
        const isScriptLink = /^(?:href|src)$/.test(key) && /^javascript:/i.test(value.replace(/\s/g, ''));
        if (key.startsWith('on') || isScriptLink) page.scripts.push(key);
      }
    },
  }).end(html);
  return page;
}

const SCRIPTS = [
  '<script>',
  '</script>',
  '<img src=x onerror=a>',
  '<svg onload=a>',
  '[a](javascript:a)',
  '<javascript:a>',
];
const AROUND_SCRIPTS = [
  ...[
    '<a href="javascript:a">',
    '<a title="',
    ' onclick=a ',
    'java&#9;script:a',
    '<!--',
    '-->',
    '--!>',
    '<kbd>',
    '<pre>',
  ],
  ...['www.a.org/', 'https://a.org/', '![', '](', '[^1]', '\n[^1]: ', '\n\n', '```', ...'<>"\'`\\[]()*& \n'],
];

/** Elements of every kind around texts. */
function pageOf(text) {
  const inside = (content, ...tags) =>
    fc.tuple(fc.constantFrom(...tags), content).map(([tag, inner]) => tag.replace('…', () => inner));
  const several = (part) => fc.array(part, { maxLength: 3 }).map((parts) => parts.join(''));
  const words = text.map(encoded);
  const { blocks } = fc.letrec((tie) => ({
    inline: several(
      fc.oneof(
        { maxDepth: 3 },
        words,
        inside(words, '<code>…</code>', '<a href="/a" title="…">a</a>', '…<br>'),
        inside(tie('inline'), '<b>…</b>', '<i>…</i>', '<del>…</del>', '<span>…</span>', '<sup>…</sup>'),
      ),
    ),
    blocks: several(
      fc.oneof(
        { maxDepth: 3 },
        inside(tie('inline'), '<p>…</p>', '<h2>…</h2>', '<table><tr><td>…</td></tr></table>'),
        inside(words, '<pre>…</pre>'),
        inside(tie('blocks'), '<blockquote>…</blockquote>', '<ul><li>…</li></ul>', '<ol><li>…</li></ol>'),
      ),
    ),
  }));
  return blocks;
}

describe('the Markdown converters', () => {
  const hostile = textOf([...SCRIPTS, ...AROUND_SCRIPTS], 10);

  it('let no script into HTML', () => {
    holds(hostile, (markdown) => assert.deepEqual(read(apply(markdown, ['markdownToHtml'])).scripts, []));
  });

  it('let no script into Markdown, from a tag or from text', () => {
    holds(fc.oneof(hostile, pageOf(textOf([...SCRIPTS, ...AROUND_SCRIPTS], 3))), (html) => {
      const markdown = apply(html, ['htmlToMarkdown']);
      for (const render of READERS) assert.deepEqual(read(render(markdown)).scripts, [], markdown);
    });
  });

  it('keep text as text', () => {
    const marks = textOf([...'aa1é  *_`~[]()<>&#+-=|!.:;\\"', 'amp;', '1. ', '---'], 5);
    const shown = (html) => read(html).text.replace(/\s/g, '');
    holds(pageOf(marks), (html) => {
      const markdown = apply(html, ['htmlToMarkdown']);
      assert.equal(shown(markdownIt.render(markdown)), shown(html), markdown);
    });
  });
});
