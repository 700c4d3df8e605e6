import type { Span } from '../../text/matching';
import { commentMarksOf, isCode, isData, tokensOf } from '../code';
import { commentsIn } from '../comments';
import { enclosingComment, shownComments } from '../comments/shown';
import { inlinesOf } from '../markdown/inlines';
import { markdownProse } from '../markdown/prose';
import { frontMatterEnd } from '../markdown/tree';
import { LITERAL, type Reading } from '../reading';
import { blocksWithin, type ProseBlock } from './blocks';
import { asciidocProse, commitProse, latexProse, restructuredProse } from './documents';
import { markupProse } from './markup';
import { paragraphsOf } from './plain';

export type { Kept, ProseBlock } from './blocks';

type Reader = (text: string) => ProseBlock[];

const markdown: Reader = (text) => markdownProse(text, 'markdown');
const html: Reader = (text) => markupProse(text, { start: frontMatterEnd(text), end: text.length }, 'html');

/** The languages that are mostly prose, by their VS Code ids. */
const READERS: readonly (readonly [RegExp, Reader])[] = [
  [/^(?:markdown|quarto|rmd|prompt|instructions|chatagent|skill)$/, markdown],
  [/^mdx$/, (text) => markdownProse(text, 'mdx')],
  [
    /^(?:html|vue|vue-html|svelte|astro|handlebars|(?:aspnetcore)?razor|jinja(?:-html)?|twig|django-html|liquid|erb)$/,
    html,
  ],
  [/^(?:xml|xsl|svg)$/, (text) => markupProse(text, { start: 0, end: text.length }, 'xml')],
  [/^(?:git-commit|scminput)$/, commitProse],
  [/^restructuredtext$/, restructuredProse],
  [/^asciidoc$/, asciidocProse],
  [/^(?:la)?tex$/, latexProse],
];

/** A fence, a table's rule, a link's definition or an alert. */
const SHOWS_MARKDOWN =
  /^(?: {0,3}(?:```|~~~(?!~))|\|? ?:?-{3,}:? ?\| ?:?-|\| ?:?-+:? ?\||\[[^[\]\n]+\]: \S+(?: ".*")?$|> \[![A-Z]+\])/m;
const SHOWS_HTML = /^\s*<(?:!doctype|\?xml|[a-z][a-z\d]*[\s>][^]*<\/[a-z])/i;
const SHOWS_INLINE_MARKUP = /`[^`\n]+`|\]\([^\s()]+\)|<[a-z]+ [a-z-]+=["']/;
/** Words and the punctuation of a sentence, with no quote that could be a string's. */
const PHRASES = /^(?:[\p{L}\p{M}\p{N}\s_,!?&’–—-]|[.:](?!\S)|(?<=\p{L})'(?=\p{L}))*$/u;
const LONGEST_PHRASES = 10_000;
/** How much of the document is read on each side of a piece, unless the piece may have begun inside a fence. */
const NEAR = 3000;

/**
 * The prose of a text with LF line ends, as blocks in order. All that lies between them, and the `kept` spans inside
 * them, must stay as it is. In source code the prose is the comments and docstrings.
 *
 * `undefined` means that the text is plain, and all of it prose. So is a bare phrase in a source file, and a part of a
 * line that was picked out of what a page does not count as prose, such as the title in its front matter.
 */
export function proseOf(text: string, reading: Reading): ProseBlock[] | undefined {
  const { language, after } = reading;
  if (isCode(language) && isBarePhrase(text, reading)) return undefined;
  const blocks = structureOf(text, reading);
  const isPartOfLine = !text.includes('\n') && /\S/.test(lineBeforeIn(reading) + (after.split('\n', 1)[0] ?? ''));
  const isPickedOut = isPartOfLine && language !== undefined && !isCode(language);
  return isPickedOut && blocks?.every(isAllKept) ? undefined : blocks;
}

/** The same for a transform that moves line breaks: plain text has paragraphs too, and code has no bare phrases. */
export function paragraphsToWrap(text: string, reading: Reading): ProseBlock[] {
  return structureOf(text, reading) ?? paragraphsOf(text);
}

/** What stands before a piece on its line, if the piece is read as a part of its document. */
export function lineBeforeIn({ language, inside, before }: Reading): string {
  const isAlone = language === undefined || (language === LITERAL && inside !== 'comment');
  return isAlone ? '' : before.slice(before.lastIndexOf('\n') + 1);
}

function structureOf(text: string, reading: Reading): ProseBlock[] | undefined {
  const { language, inside, before, after } = reading;
  if (language === undefined) return shownProse(text);
  if (language === LITERAL && !inside) return undefined;
  const read = READERS.find(([ids]) => ids.test(language))?.[1];
  const isFar = read ? text.includes('\n') && /```|~~~|<\/|-->|\\end/.test(text) : !inside;
  const lead = isFar ? before : nearEnd(before);
  const whole = lead + text + after.slice(0, NEAR);
  const piece: Span = { start: lead.length, end: lead.length + text.length };
  const within = (blocks: ProseBlock[] | undefined) =>
    blocks && (whole === text ? blocks : blocksWithin(blocks, piece));
  if (inside) return within(enclosingComment(whole, piece, inside));
  if (read) return within(read(whole));
  return commentMarksOf(language) ? within(commentsIn(whole, language, piece)) : shownProse(text);
}

function shownProse(text: string): ProseBlock[] | undefined {
  const isComment = /^\s*(?:\/[/*]|""")/.test(text);
  if (!isComment && (frontMatterEnd(text) > 0 || SHOWS_MARKDOWN.test(text))) return markdown(text);
  if (SHOWS_HTML.test(text)) return html(text);
  const comments = shownComments(text);
  if (comments || !SHOWS_INLINE_MARKUP.test(text)) return comments;
  return paragraphsOf(text, (paragraph) => inlinesOf(paragraph, 'markdown'));
}

/** The end of the text before a piece, from the start of a line, and after any fence that the cut would split. */
function nearEnd(before: string): string {
  if (before.length <= NEAR) return before;
  const near = before.slice(-NEAR);
  const fence = Math.max(near.lastIndexOf('```\n'), near.lastIndexOf('~~~\n'));
  const paragraph = near.search(/\n\n\S/);
  return near.slice(near.indexOf('\n', Math.max(fence, paragraph, 0)) + 1);
}

function isBarePhrase(text: string, reading: Reading): boolean {
  if (text.length > LONGEST_PHRASES || !PHRASES.test(text)) return false;
  if (isData(reading.language) && text.includes(':')) return false;
  const opensLine = (start: number) => /(?:^|\n)\s*$/.test(text.slice(Math.max(0, start - 100), start));
  const tokens = text.includes('\n') ? (tokensOf(text, reading) ?? []) : [];
  return !tokens.some(({ kind, start }) => kind === 'comment' || (kind === 'keyword' && opensLine(start)));
}

function isAllKept({ start, end, kept }: ProseBlock): boolean {
  return kept.some((span) => span.start === start && span.end === end);
}
