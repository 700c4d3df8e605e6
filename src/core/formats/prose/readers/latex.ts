import { commentsIn } from '../../comments';
import { literals, type ProseBlock } from '../blocks';
import { sampleUpTo, type LineRules } from '../lineRules';
import { isListMarker } from '../lines';
import { unmarkedProse } from './indented';

const PROSE_ENVIRONMENT =
  /^(?:document|abstract|itemize|enumerate|description|quot(?:e|ation)|center|flush\w+|frame|block|minipage|figure|table|proof|theorem|lemma|corollary|proposition|definition|remark|example|letter|columns?|multicols)$/;
const INLINE_COMMAND =
  /^\\(?:text[a-z]{2}|emph|[a-z]*cite[a-z]*|[a-zA-Z]*ref|url|href|footnote|verb|LaTeX|TeX|l?dots|[^a-zA-Z[\]])/;
const COMMENT = /(?<!\\)%/;

const LATEX: LineRules = {
  kind: 'paragraph',
  inlinesOf: literals(
    /\\verb\*?(\S).{0,200}?\1|\\(?:url|href|texttt|label|[a-zA-Z]{0,9}(?:ref|cite[a-z]*))\{[^{}]*\}|\$[^$]+\$|\\\([^()]*\\\)|\\(?:[a-zA-Z]+|[^\n])|``|''|%.*/g,
  ),
  canStartLine: (word) =>
    !isListMarker(word) && !/^(?:%|\$\$|[{}]+$)/.test(word) && (word[0] !== '\\' || INLINE_COMMAND.test(word)),
  roleOf(line) {
    const environment = /^\\begin\{(\w+)/.exec(line)?.[1];
    if (environment && !PROSE_ENVIRONMENT.test(environment) && !line.includes('\\end{')) {
      return { stays: true, sample: sampleUpTo(new RegExp(String.raw`\\end\{${environment}`)) };
    }
    if (/^(?:\\\[|\$\$)/.test(line))
      return /..(?:\\\]|\$\$)/.test(line) ? { stays: true } : { stays: true, sample: sampleUpTo(/\\\]|\$\$/) };
    if (COMMENT.test(line)) return line.startsWith('%') ? { stays: true, holds: 'prose' } : { isHeading: true };
    const ends = /\\\\(?:\[[^[\]]*\])?$|\\(?:newline|par)$/.test(line);
    const marker = /^\\item(?:\[[^\]]*\])? +/.exec(line)?.[0];
    if (marker) return { marker, hanging: '  ', ends };
    const isCommand = /^[\\{}]/.test(line) && !INLINE_COMMAND.test(line);
    return isCommand ? { stays: true, holds: 'prose' } : { ends };
  },
};

/** The paragraphs and, in the gaps between them, the comments. */
export function latexProse(text: string): ProseBlock[] {
  const comments = commentsIn(text, 'latex').filter((block) => block.prefix !== undefined);
  return [...unmarkedProse(LATEX, text), ...comments].sort((a, b) => a.start - b.start);
}
