import { decodeEntities } from '../../formats/html/entities';
import { visitHtml, type HtmlToken } from '../../formats/html/html';
import { isXml, visitXml } from '../../formats/html/xmlText';
import { LITERAL } from '../../formats/reading';
import { defineTransform } from '../../run/transform';
import { PlainText } from './plainText';

const BLOCKS =
  'address article aside blockquote body caption center dd details dialog dir div dl dt fieldset figcaption figure ' +
  'footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li main menu nav ol optgroup option p pre search ' +
  'section summary tbody tfoot thead title ul';

/** A browser shows nothing of what these hold. None can hold a tag, so the next tag is their end. */
const HIDDEN = ['script', 'style', 'iframe', 'noembed', 'noframes'];
/** HTML reads what a `<title>` or a `<textarea>` holds as text, so a CDATA section there is no token. */
const CDATA = /^\s*<!\[CDATA\[([^]*)\]\]>\s*$/;

/** What `<jo@example.org>` and `<https://example.org>` have for a tag's name. */
const ADDRESS = /@|:$/;

export const stripHtml = defineTransform({
  id: 'stripHtml',
  title: 'Strip HTML',
  summary: 'Removes tags, scripts, styles and comments, and decodes entities.',
  details:
    'There is one line break at `<br>` and between blocks, and a tab between table cells. Whitespace beside those ' +
    'goes, except in `<pre>`; other whitespace stays. A `<` that opens no tag is text. In XML each element gets a ' +
    'line, unless it stands amid text. What a CDATA section holds is text.',
  keywords: [
    'remove tags',
    'remove html tags',
    'remove xml tags',
    'remove markup',
    'html to plain',
    'from html',
    'extract from html',
    'strip_tags',
    'innerText',
    'text only from web page',
    'clean html',
  ],
  examples: [
    { input: '<h1>Menu</h1><p>Fish &amp; <b>chips</b><br>Tea</p>', output: 'Menu\nFish & chips\nTea' },
    { input: '<note><to>Ann</to><text><![CDATA[1 < 2]]></text></note>', output: 'Ann\n1 < 2' },
  ],
  languageAfter: () => LITERAL,
  prepare() {
    const blocks = new Set(BLOCKS.split(' '));
    return (html, site) => toPlainText(html, isXml(html, site.reading().language), blocks);
  },
});

function toPlainText(html: string, isXmlText: boolean, blocks: ReadonlySet<string>): string {
  const result = new PlainText();
  // In XML a `<style>` may be a field like any other, except in a drawing.
  let hides = !isXmlText;
  let isHidden = false;
  let openPres = 0;
  let preStart = -1;

  const addText = ({ start, end }: HtmlToken) => {
    // A line break straight after <pre> only lays out the source.
    const text = html.slice(start === preStart && html[start] === '\n' ? start + 1 : start, end);
    const section = CDATA.exec(text)?.[1];
    if (section !== undefined) result.addExactly(section);
    else if (openPres > 0) result.addExactly(decodeEntities(text));
    else result.add(text, decodeEntities);
  };
  const addTag = ({ kind, name, end }: HtmlToken, isApart: boolean) => {
    const isCell = name === 'td' || name === 'th';
    hides ||= name === 'svg';
    isHidden = hides && kind === 'open' && HIDDEN.includes(name);
    if (name === 'br') result.breakLine();
    else if (isCell && kind === 'close') result.markEdge();
    else if (isCell) result.startCell();
    else if (name === 'tr' || name === 'table') result.markRow();
    else if (isApart || blocks.has(name)) result.markBlock();
    else if (isHidden) result.skip();

    if (name !== 'pre') return;
    openPres = kind === 'open' ? openPres + 1 : Math.max(0, openPres - 1);
    if (kind === 'open') preStart = end;
  };

  const addToken = (token: HtmlToken, isApart = false) => {
    if (token.name !== '' && !ADDRESS.test(token.name)) addTag(token, isApart);
    else if (isHidden) return;
    else if (token.kind === 'text' || token.name !== '') addText(token);
    else if (token.kind === 'cdata') result.addExactly(html.slice(token.start, token.end));
    else result.skip();
  };
  (isXmlText ? visitXml : visitHtml)(html, addToken);
  return result.toString();
}
