import type { Span } from '../../text/matching';
import { commentsIn } from '../comments';
import { COMMENT, restructuredRoleOf, sampleAfter } from '../comments/body';
import { docTagOf } from '../comments/docTags';
import { bareLines } from '../comments/margins';
import { isDrawn } from '../comments/signs';
import type { Inlines, Kept, ProseBlock } from './blocks';
import { isListMarker } from './lines';
import { outlineProse, sampleUnder, sampleUpTo, type Outline, type Role } from './outline';

// The languages of prose other than Markdown and HTML.

const TRAILER =
  /^(?:[A-Z][a-z]*(?:-[A-Za-z]+)+|Fixes|Closes|Refs|Resolves|Link|Cc|Bug|BREAKING CHANGE): |^(?:Fixes|Closes|Resolves) #\d+$/;

const COMMIT: Outline = {
  ...COMMENT,
  kind: 'paragraph',
  // Git drops a line that starts with `#`.
  canStartLine: (word) => !word.startsWith('#') && COMMENT.canStartLine(word),
  roleOf(line, surroundings) {
    if (/^# -+ >8 -+$|^diff --git /.test(line)) return { stays: true, sample: () => true };
    return line.startsWith('#') || TRAILER.test(line) ? { stays: true } : COMMENT.roleOf(line, surroundings);
  },
};

const RESTRUCTURED_TEXT: Outline = {
  ...COMMENT,
  kind: 'paragraph',
  roleOf(line, surroundings) {
    const { indent } = surroundings;
    if (/^=+(?: +=+)+$/.test(line) || line.startsWith('>>> ')) return { stays: true, sample: sampleUpTo(/^$/) };
    if (/^(?:\||\+[-=]|__ )/.test(line) || isDrawn(line)) return { stays: true };
    const field = line.startsWith(':') ? docTagOf(line) : undefined;
    const ending: Role = line.endsWith('::') ? { sample: sampleUnder(indent) } : { holds: 'prose' };
    return restructuredRoleOf(line, surroundings) ?? { ...field, ...ending };
  },
};

const ASCIIDOC_ITEM = /^(?:\*{1,5}|\.{1,5}|<\d+>|NOTE:|TIP:|IMPORTANT:|WARNING:|CAUTION:|[^:]+:{2,4}) +/;

const ASCIIDOC: Outline = {
  kind: 'paragraph',
  inlinesOf: literals(
    /`[^`]+`|\b[a-z]{1,12}:[^\s[\]]{0,300}\[[^[\]]*\]|\b[a-z]+:\/\/\S+|<<[^<>]+>>|\{[\w-]+\}|\+[^\s+][^+]*\+/g,
  ),
  canStartLine: (word) => !isListMarker(word) && !/^(?:[=*.[|:+]|\/\/|[-_]{2})|::$/.test(word),
  roleOf(line, { indent, previous }) {
    const delimiter = /^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|\|={3,})$/.exec(line)?.[0];
    const sample = delimiter ? sampleUpTo(/^(?:-{4,}|\.{4,}|\+{4,}|\/{4,}|\|={3,})$/) : sampleAfter(line);
    if (sample) return { stays: true, sample };
    if (/^\[(?:source|literal|listing|verse)/.test(line))
      return { stays: true, sample: (next) => next !== '' && !/^[-.]{4}/.test(next) && !next.startsWith('.') };
    const marker = ASCIIDOC_ITEM.exec(line)?.[0];
    const ends = line.endsWith(' +');
    if (marker) return { marker, ends };
    const isMarkup = /^(?:=|\.\S|\[.*\]$|:!?[\w-]+!?:|\/\/|\||\w+::|\W+$)|::$/.test(line);
    return isMarkup || (indent > 0 && previous === undefined && !line.startsWith('- ')) ? { stays: true } : { ends };
  },
};

const TEX_PROSE_ENVIRONMENT =
  /^(?:document|abstract|itemize|enumerate|description|quot(?:e|ation)|center|flush\w+|frame|block|minipage|figure|table|proof|theorem|lemma|corollary|proposition|definition|remark|example|letter|columns?|multicols)$/;
const TEX_INLINE_COMMAND =
  /^\\(?:text[a-z]{2}|emph|[a-z]*cite[a-z]*|[a-zA-Z]*ref|url|href|footnote|verb|LaTeX|TeX|l?dots|[^a-zA-Z[\]])/;
const TEX_COMMENT = /(?<!\\)%/;

const LATEX: Outline = {
  kind: 'paragraph',
  inlinesOf: literals(
    /\\verb\*?(\S).{0,200}?\1|\\(?:url|href|texttt|label|[a-zA-Z]{0,9}(?:ref|cite[a-z]*))\{[^{}]*\}|\$[^$]+\$|\\\([^()]*\\\)|\\(?:[a-zA-Z]+|[^\n])|``|''|%.*/g,
  ),
  canStartLine: (word) =>
    !isListMarker(word) && !/^(?:%|\$\$|[{}]+$)/.test(word) && (word[0] !== '\\' || TEX_INLINE_COMMAND.test(word)),
  roleOf(line) {
    const environment = /^\\begin\{(\w+)/.exec(line)?.[1];
    if (environment && !TEX_PROSE_ENVIRONMENT.test(environment) && !line.includes('\\end{')) {
      return { stays: true, sample: sampleUpTo(new RegExp(String.raw`\\end\{${environment}`)) };
    }
    if (/^(?:\\\[|\$\$)/.test(line))
      return /..(?:\\\]|\$\$)/.test(line) ? { stays: true } : { stays: true, sample: sampleUpTo(/\\\]|\$\$/) };
    if (TEX_COMMENT.test(line)) return line.startsWith('%') ? { stays: true, holds: 'prose' } : { isHeading: true };
    const ends = /\\\\(?:\[[^[\]]*\])?$|\\(?:newline|par)$/.test(line);
    const marker = /^\\item(?:\[[^\]]*\])? +/.exec(line)?.[0];
    if (marker) return { marker, hanging: '  ', ends };
    const isCommand = /^[\\{}]/.test(line) && !TEX_INLINE_COMMAND.test(line);
    return isCommand ? { stays: true, holds: 'prose' } : { ends };
  },
};

export function commitProse(text: string): ProseBlock[] {
  const subjectEnd = `${text}\n`.indexOf('\n');
  const subject = proseBy(COMMIT, text.slice(0, subjectEnd));
  const headings = subject.map((block): ProseBlock => ({ ...block, kind: 'heading', prefix: undefined }));
  return [...headings, ...proseBy(COMMIT, text, subjectEnd)];
}

export const restructuredProse = (text: string) => proseBy(RESTRUCTURED_TEXT, text);
export const asciidocProse = (text: string) => proseBy(ASCIIDOC, text);

/** The paragraphs and, in the gaps between them, the comments. */
export function latexProse(text: string): ProseBlock[] {
  const comments = commentsIn(text, 'latex').filter((block) => block.prefix !== undefined);
  return [...proseBy(LATEX, text), ...comments].sort((a, b) => a.start - b.start);
}

function proseBy(outline: Outline, text: string, start = 0): ProseBlock[] {
  const stretch: Span = { start, end: text.length };
  return outlineProse(text, bareLines(text, stretch), outline);
}

function literals(pattern: RegExp): (paragraph: string) => Inlines {
  return (paragraph) => ({
    kept: Array.from(paragraph.matchAll(pattern), ({ 0: found, index }): Kept => ({
      kind: 'literal',
      start: index,
      end: index + found.length,
    })),
    labels: [],
  });
}
