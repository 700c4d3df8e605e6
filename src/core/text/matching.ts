import type { Options } from '../options';
import { boundaryFrom, characterEnd, characterStart } from './graphemes';
import { compileRegex, escapeRegex, WORD_CHARACTER } from './regex';

/** A stretch of a text in UTF-16 offsets, without `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Match extends Span {
  readonly text: string;
  /** The captured groups, from the first on. */
  readonly groups: readonly (string | undefined)[];
  readonly named: Readonly<Record<string, string | undefined>> | undefined;
  /** Where each group lies, if the pattern asked for `groupSpans`. */
  readonly groupSpans: readonly (Span | undefined)[] | undefined;
}

export interface Pattern {
  readonly find: string;
  readonly regex?: boolean;
  readonly ignoreCase?: boolean;
  readonly wholeWord?: boolean;
  readonly groupSpans?: boolean;
}

/** Finds every match in a text, from left to right and without overlap. */
export type Matcher = (text: string) => Iterable<Match>;

/** The options of a transform that looks for a pattern. Their values are a `Pattern`. */
export const PATTERN_OPTIONS = {
  find: { type: 'text', required: true, regexWhen: 'regex', description: 'The text to find.' },
  ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
  wholeWord: { type: 'boolean', icon: 'whole-word', description: 'Match whole words only.' },
  regex: { type: 'boolean', icon: 'regex', description: 'Use a regular expression.' },
} as const satisfies Options;

const NOT_INSIDE_WORD = `(?!(?<=${WORD_CHARACTER})${WORD_CHARACTER})`;

/** Accents, joiners and skin tones. A pattern that matches these alone was written to reach inside characters. */
const ONLY_ATTACHMENTS = /^[\p{M}\p{Cf}\p{Emoji_Modifier}]+$/u;

/**
 * The one matcher. It keeps characters whole: a literal never matches part of one, and a regex that stops inside
 * one takes the rest of it, so that `.` is a whole emoji. An empty `find` matches nothing.
 */
export function createMatcher({ find, regex, ignoreCase, wholeWord, groupSpans }: Pattern): Matcher {
  if (find === '') return () => [];
  const { source, flags } = compileRegex(regex ? find : escapeRegex(find), ignoreCase ? 'i' : '');
  const bounded = wholeWord ? `${NOT_INSIDE_WORD}(?:${source})${NOT_INSIDE_WORD}` : source;
  const search = new RegExp(bounded, groupSpans ? `${flags}d` : flags);
  const searchWithSpans = new RegExp(bounded, `${flags}d`);

  return function* (text) {
    let boundary = 0;
    for (let from = 0; from <= text.length;) {
      const found = execAt(search, text, from);
      if (!found) return;
      const start = found.index;
      const end = start + found[0].length;
      boundary = characterStart(text, start, boundary);
      const wholeEnd = boundaryFrom(text, end, boundary);

      if (boundary === start && wholeEnd === end) {
        yield toMatch(found);
        from = end > start ? end : characterEnd(text, end);
      } else if (ONLY_ATTACHMENTS.test(found[0])) {
        yield toMatch(found);
        from = end;
      } else if (regex && boundary === start) {
        yield widen(execAt(searchWithSpans, text, start) ?? found, wholeEnd);
        from = wholeEnd;
      } else {
        from = characterEnd(text, boundary);
      }
    }
  };
}

function execAt(regex: RegExp, text: string, from: number): RegExpExecArray | null {
  regex.lastIndex = from;
  return regex.exec(text);
}

function toMatch(found: RegExpExecArray): Match {
  const { index: start, input } = found;
  return {
    start,
    end: start + found[0].length,
    text: found[0],
    groups: found.slice(1),
    named: found.groups,
    groupSpans: found.indices?.slice(1).map((pair) => wholeSpan(input, pair)),
  };
}

/** The match carried on to `end`, with each group grown to whole characters too. */
function widen(found: RegExpExecArray, end: number): Match {
  const { index: start, input, indices } = found;
  const textOf = (pair: Pair) => {
    const span = wholeSpan(input, pair);
    return span && input.slice(span.start, span.end);
  };
  const named = indices?.groups && Object.entries(indices.groups).map(([name, pair]) => [name, textOf(pair)] as const);
  return {
    ...toMatch(found),
    end,
    text: input.slice(start, end),
    groups: indices?.slice(1).map(textOf) ?? [],
    named: named && Object.fromEntries(named),
  };
}

type Pair = readonly [number, number] | undefined;

function wholeSpan(text: string, pair: Pair): Span | undefined {
  return pair && { start: boundaryFrom(text, pair[0]), end: boundaryFrom(text, pair[1]) };
}
