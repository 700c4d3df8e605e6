import { splitLines } from '../../text/lines';
import { isBlank } from '../../text/whitespace';
import type { Token } from '../code';
import { isPlainlyDelimited } from './delimiters';

export const COMMON_COMMENT_MARKS = ['//', '#', '--', '/*'];

const SAMPLE_LENGTH = 65_536;
const ASSIGNMENT = /^\s*[\w$@][\w$.\-[\] ]{0,80}?[-+*/:|]?=/;
const STATEMENT = /^\s*(?:if|elif|else|while|for|return|assert|when|where|and|or)$/i;
const TOKEN =
  /(?<string>"(?:[^"\\\n]|\\.){0,2000}"|(?<!\w)'(?:[^'\\\n]|\\.){0,2000}')|(?<comment>(?<!\S)(?:\/\/|\/\*|#(?!\S)|#!|-- ).*)|(?<operator>[-+*/%&|^!?~<>:.]{0,3}=[=>~]*|:+|[-<]?->|<-)|(?<punctuation>[()[\]{}])|\w+|\S/gu;

/** What to line up a text of no known language on, if it plainly is code and not a table with that delimiter. */
export function sniffSign(text: string, given: string | undefined): string | undefined {
  if (given === undefined && !text.slice(0, SAMPLE_LENGTH).includes('=')) return undefined;
  const lines = splitLines(text.slice(0, SAMPLE_LENGTH)).filter((line) => !isBlank(line));
  if (given === undefined) {
    const assignments = lines.filter((line) => ASSIGNMENT.test(line));
    const isSpaced = assignments.every((line) => line.includes(' = '));
    const areAll = assignments.length === lines.filter((line) => !/^\s*(?:#|\/\/)/.test(line)).length;
    return assignments.length > 0 && areAll && (isSpaced || !isPlainlyDelimited(text)) ? '=' : undefined;
  }
  if (COMMON_COMMENT_MARKS.includes(given)) return text.includes(` ${given}`) ? given : undefined;
  if (!/^(?:[-+*/:!<>=]?=[=>]?|:|->|<-)$/.test(given)) return undefined;

  // Fields, as in /etc/passwd: several bare delimiters, as many on each line.
  const counts = new Set(lines.filter((line) => line.includes(given)).map((line) => line.split(given).length - 1));
  const isInCode = given === ':' ? /: |:\/\/|::=/ : given === '=' ? /[-+*/%&|^!?<>:.=]=|=[>~]|["'(]/ : /["'(]/;
  return counts.size === 1 && !counts.has(1) && !isInCode.test(text) ? undefined : given;
}

/** The tokens that most languages share. A quote that is not closed on its line is an apostrophe or an inch mark. */
export function sniffTokens(text: string, sign: string): Token[] {
  // Where keys are parted from values by a colon and a space, any other colon is in a time or an address.
  const needsSpace = sign === ':' && text.includes(': ');
  const tokens: Token[] = [];
  for (const { 0: written, index: start, groups = {} } of text.matchAll(TOKEN)) {
    const end = start + written.length;
    const kind = (['string', 'comment', 'operator', 'punctuation'] as const).find((name) => groups[name] !== undefined);
    const isInValue = written === ':' && (text.startsWith('//', end) || (needsSpace && text[end] !== ' '));
    if (isInValue) tokens.push({ kind: 'string', start, end });
    else tokens.push({ kind: kind ?? (STATEMENT.test(written) ? 'keyword' : 'name'), start, end });
  }
  return tokens;
}
