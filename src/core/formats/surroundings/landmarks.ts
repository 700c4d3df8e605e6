import type { Span } from '../../text/matching';
import { hasTags, isCode, lexed, languageOfFence, type Token } from '../code';
import { languageInside } from '../html/embedded';
import { fencesOf } from '../markdown/fences';
import { frontMatterEnd, visitMarkdown } from '../markdown/tree';

/** A part of a document that is written in another language. */
export interface Embedded extends Span {
  readonly language: string | undefined;
}

/** What has to be known of a document to read a piece of it. Each list is in order. */
export interface Landmarks {
  /** Offsets from which the rest reads the same without what comes before. Without any, nothing is known. */
  readonly restarts: readonly number[];
  /** All the tokens of code; of other languages, the comments. */
  readonly tokens: readonly Token[];
  readonly embedded: readonly Embedded[];
}

/** A comment, an element whose content is not prose, or any other tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|(<(script|style|pre|code|kbd|samp|textarea)\b[^<>]*>)([^]*?)(?:<\/\2|$)|<[a-z/][^<>]*/gi;
/** Lines that are very unlikely to lie in a string, a comment or a fence. */
const SURE_CODE = /^(?:[}\]]|(?:class|const|def|export|fn|func|function|import|pub|public|static|CREATE|INSERT) )/m;
const SURE_MARKDOWN = /^(?:`{3,}|~{3,}) ?\w/m;

/** Whether finding the landmarks of a document in this language takes more than a glance. */
export function hasLandmarks(language: string | undefined): boolean {
  return isCode(language) || language === 'markdown' || hasTags(language);
}

/** `text` has LF line ends. */
export function landmarksOf(text: string, language: string | undefined): Landmarks {
  if (language === 'markdown') return markdownLandmarks(text);
  if (hasTags(language)) return tagLandmarks(text);
  return { restarts: [], tokens: [], embedded: [], ...(isCode(language) && lexed(text, language)) };
}

/** Where to start reading a text whose beginning has been cut off. */
export function safeStart(text: string, language: string | undefined): number {
  const sure = text.search(language === 'markdown' ? SURE_MARKDOWN : SURE_CODE);
  return sure > 0 ? sure : text.indexOf('\n') + 1;
}

function markdownLandmarks(text: string): Landmarks {
  const restarts = [0];
  const tokens: Token[] = [];
  let covered = frontMatterEnd(text);
  visitMarkdown(text, ({ name, start, end }) => {
    if (name === 'CommentBlock') tokens.push({ kind: 'comment', start, end });
    // A list may be long, and each of its items reads the same alone.
    if (start < covered || name === 'BulletList' || name === 'OrderedList') return;
    if (start > 0) restarts.push(text.lastIndexOf('\n', start - 1) + 1);
    covered = end;
  });
  const embedded = fencesOf(text).map(({ start, end, info }) => ({ start, end, language: languageOfFence(info) }));
  return { restarts, tokens, embedded };
}

function tagLandmarks(text: string): Landmarks {
  const landmarks = { restarts: [0], tokens: [] as Token[], embedded: [] as Embedded[] };
  for (const { 0: found, 1: tag = '', 2: name = '', 3: content = '', index: start } of text.matchAll(MARKUP)) {
    landmarks.restarts.push(start);
    if (found.startsWith('<!--')) landmarks.tokens.push({ kind: 'comment', start, end: start + found.length });
    if (!/^(?:script|style)$/i.test(name)) continue;
    const language = languageInside(tag);
    landmarks.embedded.push({ start: start + tag.length, end: start + tag.length + content.length, language });
  }
  return landmarks;
}
