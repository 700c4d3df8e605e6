import type { Span } from '../../text/matching';
import { commentMarksOf, isCode, isData, tokensOf } from '../code';
import { commentsIn } from '../comments';
import { partOfComment } from '../comments/byMarks';
import { LITERAL, type Reading } from '../reading';
import { blocksWithin, type ProseBlock } from './blocks';
import { trimmed } from './lines';
import { asciidocProse } from './readers/asciidoc';
import { commitProse } from './readers/commitMessage';
import { htmlProse } from './readers/html';
import { latexProse } from './readers/latex';
import { markdownProse } from './readers/markdown';
import { paragraphsOf } from './readers/plain';
import { restructuredProse } from './readers/restructuredText';
import { shownProse } from './shown';

export type { Kept, ProseBlock } from './blocks';

type Reader = (text: string) => ProseBlock[];

/** The languages that are mostly prose, by their VS Code ids. */
const READERS: readonly (readonly [RegExp, Reader])[] = [
  [/^(?:markdown|quarto|rmd|prompt|instructions|chatagent|skill)$/, markdownProse],
  [/^mdx$/, (text) => markdownProse(text, 'mdx')],
  [
    /^(?:html|vue|vue-html|svelte|astro|handlebars|(?:aspnetcore)?razor|jinja(?:-html)?|twig|django-html|liquid|erb)$/,
    htmlProse,
  ],
  [/^(?:xml|xsl|svg)$/, (text) => htmlProse(text, 'xml')],
  [/^(?:git-commit|scminput)$/, commitProse],
  [/^restructuredtext$/, restructuredProse],
  [/^asciidoc$/, asciidocProse],
  [/^(?:la)?tex$/, latexProse],
];

/** Words and the punctuation of a sentence, with no quote that could be a string's. */
const PHRASES = /^(?:[\p{L}\p{M}\p{N}\s_,!?&’–—-]|[.:](?!\S)|(?<=\p{L})'(?=\p{L}))*$/u;
const LONGEST_PHRASES = 10_000;

/**
 * The prose of a text with LF line ends, as blocks in order. All that lies between them, and the `kept` spans inside
 * them, must stay as it is. In source code the prose is the comments and docstrings.
 *
 * `undefined` means that the text is plain, and all of it prose. So is a bare phrase in a source file, and a part of a
 * line that was picked out of what a page does not count as prose, such as the title in its front matter.
 */
export function proseOf(text: string, reading: Reading): ProseBlock[] | undefined {
  const { language, inside, after } = reading;
  if (inside === 'string' || (isCode(language) && isBarePhrase(text, reading))) return undefined;
  const found = structureOf(text, reading);
  // The comments of a page are no part of what it says.
  const blocks = readerOf(language) ? found?.filter(({ kind }) => kind !== 'comment') : found;
  if (language === undefined || isCode(language) || text.includes('\n')) return blocks;
  const isPartOfLine = inside !== undefined || /\S/.test(lineBeforeIn(reading)) || /^[ \t]*\S/.test(after);
  return isPartOfLine && blocks?.every(isAllKept) ? undefined : blocks;
}

/** The same for wrapping: plain text has paragraphs too, a page's comments count, and code has no bare phrases. */
export function paragraphsToWrap(text: string, reading: Reading): ProseBlock[] {
  return structureOf(text, reading) ?? paragraphsOf(text);
}

/** A site's reading, with which a piece inside a comment gets the `prefix` of its line. For transforms that add lines. */
export function readingInLine(site: { reading: () => Reading; lineBefore: () => string }): Reading {
  const reading = site.reading();
  return reading.inside ? { ...reading, before: site.lineBefore(), after: '' } : reading;
}

/** What stands before a piece on its line, if the piece is read as a part of its document. */
export function lineBeforeIn({ language, inside, before }: Reading): string {
  const isAlone = language === undefined || (language === LITERAL && !inside);
  return isAlone ? '' : before.slice(before.lastIndexOf('\n') + 1);
}

function structureOf(text: string, { language, inside, before, after }: Reading): ProseBlock[] | undefined {
  if (language === undefined) return shownProse(text);
  const whole = before + text + after;
  const piece: Span = { start: before.length, end: before.length + text.length };
  const within = (blocks: ProseBlock[]) =>
    whole.length === text.length ? blocks : withoutOuterSpace(text, blocksWithin(blocks, piece));
  if (inside) return within(partOfComment(whole, piece.start, inside));
  if (language === LITERAL) return undefined;
  const read = readerOf(language);
  if (read) return within(read(whole));
  return commentMarksOf(language) ? within(commentsIn(whole, language, piece)) : shownProse(text);
}

/** A piece may start or end between two words of a block. The space there parts them from the words outside it. */
function withoutOuterSpace(text: string, blocks: readonly ProseBlock[]): ProseBlock[] {
  return blocks.flatMap((block) => {
    const inner = trimmed(text, block);
    const start = Math.min(inner.start, block.kept[0]?.start ?? Infinity);
    const end = Math.max(inner.end, block.kept.at(-1)?.end ?? 0);
    return start < end ? [{ ...block, start, end }] : [];
  });
}

function readerOf(language = ''): Reader | undefined {
  return READERS.find(([ids]) => ids.test(language))?.[1];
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
