import type { Span } from '../../../text/matching';
import { commentProse, commentsIn } from '../../comments';
import { languageInside } from '../../html/embedded';
import { visitHtml } from '../../html/html';
import { inlinesOf } from '../../markdown/inlines';
import { frontMatterEnd } from '../../markdown/tree';
import { blocksOf, shifted, type Dialect, type ProseBlock, type Row } from '../blocks';
import { linesIn, marginBefore, trimmed } from '../lines';

const INLINE =
  /^(?:a|abbr|b|bdi|bdo|big|cite|code|data|del|dfn|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var|wbr)$/;
/** The elements of DocBook, DITA and string resources that stand inside a sentence. */
const INLINE_IN_XML = /^(?:emphasis|link|ulink|xref|ph|quote|term|xliff:g|tspan)$/;
const NOT_PROSE = /^(?:script|style|pre|textarea|svg|math|xmp|listing|programlisting|screen|codeblock)$/;
const KEEPS_SPACE = /xml:space=["']preserve|white-space:\s*pre/;
/** The elements of XML that hold paragraphs. The text of any other may be a value, whose spaces count. */
const PARAGRAPH_IN_XML = /^(?:p|para|simpara|li|summary|remarks|description|desc|(?:\w+:)?documentation|abstract)$/;
const HEADING = /^(?:h[1-6]|title)$/;
/** A template's statement, in Jinja, Handlebars, ERB, PHP, Razor or Svelte. */
const STATEMENT = /^(?:\{[%#/:]|\{\{[#/>]|\{\{ ?(?:else|end|if|range)\b|<[%?](?!=)|@\w|[{}]$)/;
const ONLY_TAGS = /^(?:<[^<>]*>\s*){1,40}$/;

/** The text between the tags of HTML or XML, in a stretch of a text. Markdown's own marks count in a page's HTML. */
export function htmlProse(
  text: string,
  flavour: 'html' | 'xml' | 'markdown' | 'mdx' = 'html',
  whole: Span = { start: frontMatterEnd(text), end: text.length },
): ProseBlock[] {
  const dialect: Dialect = {
    inlinesOf: (prose) => inlinesOf(prose, flavour === 'xml' ? 'html' : flavour),
    canStartLine: (word) => !STATEMENT.test(word),
  };
  const blocks: ProseBlock[][] = [];
  let start = whole.start;
  let kind: ProseBlock['kind'] = 'paragraph';
  let skipped: { name: string; depth: number; language: string | undefined } | undefined;
  let keepsLines = false;
  const endRun = (end: number) => {
    if (end <= start) return;
    if (!skipped) blocks.push(blocksOf(text, rowsOf(text, { start, end }, keepsLines), kind, dialect));
    else if (skipped.language) blocks.push(shifted(commentsIn(text.slice(start, end), skipped.language), start));
  };

  visitHtml(text.slice(whole.start, whole.end), ({ name, ...token }) => {
    if (token.kind === 'text' || INLINE.test(name) || (flavour === 'xml' && INLINE_IN_XML.test(name))) return;
    const tag = text.slice(whole.start + token.start, whole.start + token.end);
    const brackets = token.kind === 'cdata' ? { open: '<![CDATA['.length, close: ']]>'.length } : { open: 0, close: 0 };
    endRun(whole.start + token.start - brackets.open);
    start = whole.start + token.end + brackets.close;
    if (token.kind === 'comment' && !skipped && /^<!--\s[^<]*$/.test(tag)) {
      blocks.push(
        commentProse(text, [{ start: start - tag.length, end: start }], { line: [], block: [['<!--', '-->']] }),
      );
    }
    if (skipped?.name === name) {
      skipped.depth += Number(token.kind === 'open') - Number(token.kind === 'close');
      if (skipped.depth === 0) skipped = undefined;
    } else if (
      token.kind === 'open' &&
      !(flavour === 'xml' && name === 'svg') &&
      (NOT_PROSE.test(name) || KEEPS_SPACE.test(tag))
    ) {
      const holdsCode = flavour === 'html' && (name === 'script' || name === 'style');
      skipped ??= { name, depth: 1, language: holdsCode ? languageInside(tag) : undefined };
    }
    if (name === 'br') return;
    kind = token.kind === 'open' && HEADING.test(name) ? 'heading' : 'paragraph';
    keepsLines = kind === 'heading' || (flavour === 'xml' && token.kind === 'open' && !PARAGRAPH_IN_XML.test(name));
  });
  endRun(whole.end);
  return blocks.flat();
}

/** A line break stays where it lays out the markup rather than the words: around a line of tags, and between two tags. */
function rowsOf(text: string, run: Span, keepsLines: boolean): Row[] {
  const rows: Row[] = [];
  let previous = '';
  const lines = linesIn(text, run).map((line) => trimmed(text, line));
  lines.forEach(({ start, end }, index) => {
    const line = text.slice(start, end);
    const standsAlone = STATEMENT.test(line) || ONLY_TAGS.test(line);
    const joins = previous !== '' && !standsAlone && !(previous.endsWith('>') && line.startsWith('<'));
    previous = standsAlone ? '' : line;
    if (line === '') return;
    // Text that starts beside its tag goes on as its second line does.
    const second = index === 0 ? lines[1] : undefined;
    const model = second && second.start < second.end ? second.start : start;
    const prefix = standsAlone || keepsLines ? undefined : /^[ \t]*/.exec(marginBefore(text, model))?.[0];
    rows.push({ start, end, prefix, joins });
  });
  return rows;
}
