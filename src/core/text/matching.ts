import { boundaryFinder } from './boundaries';
import { TextBuilder } from './builder';
import { characterEnd } from './graphemes';
import { compileRegex, escapeRegex, lazyRegex, WORD_CHARACTER } from './regex';
import { tailoredFold } from './tailoredFold';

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
  /** Decides which letters differ only by case, in a literal. A regex keeps JavaScript's rules. */
  readonly locale?: string | undefined;
}

/** Finds every match in a text, from left to right and without overlap. */
export type Matcher = (text: string) => Iterable<Match>;

const WORD_BASE = String.raw`[\p{L}\p{N}\p{Pc}]`;
/** A mark or joiner belongs to what it follows: the one in `é` is part of a word, the one in `❤️` is not. */
const INSIDE_WORD = String.raw`(?<=${WORD_CHARACTER})\p{M}|(?=${WORD_BASE})(?<=${WORD_BASE}[\p{M}\u200c\u200d]*?)`;
const NOT_AN_ATTACHMENT = /[^\p{M}\p{Cf}\p{Emoji_Modifier}]/u;
/** A regex that names marks or code points, as `(\p{L})\p{M}` does, was written to take characters apart. */
const NAMES_PARTS = /\\[pP]\{(?:M|Diacritic|Emoji_Mod)|\\u|[\p{M}\p{Cf}\p{Emoji_Modifier}]/u;
const MAY_HAVE_PARTS = /[\u0300-\uffff]/;

const insideWord = lazyRegex(INSIDE_WORD, 'uy');

/** Whether a whole word can neither start nor end at `offset`. */
export function isInsideWord(text: string, offset: number): boolean {
  return execAt(insideWord(), text, offset) !== null;
}

/** Accents, joiners and skin tones. A pattern that matches these alone was written to reach inside characters. */
export function isOnlyAttachments(text: string): boolean {
  return text !== '' && !NOT_AN_ATTACHMENT.test(text);
}

/**
 * The one matcher. It keeps characters whole: a literal never matches part of one, and a regex that stops inside
 * one takes the rest of it, as do its groups, so that `.` is a whole emoji. An empty `find` matches nothing.
 */
export function createMatcher(pattern: Pattern): Matcher {
  const fold = pattern.ignoreCase && !pattern.regex ? tailoredFold(pattern.locale) : undefined;
  if (!fold) return neutralMatcher(pattern);
  const matcher = neutralMatcher({ ...pattern, find: fold(pattern.find).text });
  return function* (text) {
    const folded = fold(text);
    for (const match of matcher(folded.text)) {
      const [start, end] = [folded.original(match.start), folded.original(match.end)];
      yield { ...match, start, end, text: text.slice(start, end) };
    }
  };
}

function neutralMatcher({ find, regex, ignoreCase, wholeWord, groupSpans }: Pattern): Matcher {
  if (find === '') return () => [];
  const { source, flags } = compileRegex(regex ? find : escapeRegex(find), ignoreCase ? 'i' : '');
  const bounded = wholeWord ? `(?!${INSIDE_WORD})(?:${source})(?!${INSIDE_WORD})` : source;
  const search = new RegExp(bounded, groupSpans ? `${flags}d` : flags);
  const searchWithSpans = lazyRegex(bounded, `${flags}d`);
  const keepsGroupsWhole = !NAMES_PARTS.test(find);

  return function* (text) {
    const boundaryFrom = boundaryFinder(text);
    const widened = (found: RegExpExecArray) =>
      widen(execAt(searchWithSpans(), text, found.index) ?? found, boundaryFrom);
    for (let from = 0; from <= text.length;) {
      const found = execAt(search, text, from);
      if (!found) return;
      const start = found.index;
      const end = start + found[0].length;
      const wholeStart = boundaryFrom(start);
      const wholeEnd = boundaryFrom(end);

      if (wholeStart === start && wholeEnd === end) {
        const mayCut = found.length > 1 && keepsGroupsWhole && MAY_HAVE_PARTS.test(found[0]);
        yield mayCut ? widened(found) : toMatch(found, boundaryFrom);
        from = end > start ? end : characterEnd(text, end);
      } else if (isOnlyAttachments(found[0])) {
        yield toMatch(found, (offset) => offset);
        from = end;
      } else if (regex && wholeStart === start) {
        yield widened(found);
        from = wholeEnd;
      } else {
        from = wholeStart > start ? wholeStart : characterEnd(text, start);
      }
    }
  };
}

export function countMatches(matcher: Matcher, text: string): number {
  let count = 0;
  for (const matches = matcher(text)[Symbol.iterator](); !matches.next().done;) count++;
  return count;
}

/** Replaces each of the spans, which come in order and do not overlap. `onNone` is called if there are none. */
export function replaceSpans<Found extends Span>(
  text: string,
  spans: Iterable<Found>,
  replacementFor: (span: Found) => string,
  onNone?: () => void,
): string {
  const result = new TextBuilder();
  let copied: number | undefined;
  for (const span of spans) {
    result.add(text.slice(copied, span.start)).add(replacementFor(span));
    copied = span.end;
  }
  if (copied !== undefined) return result.add(text.slice(copied)).toString();
  onNone?.();
  return text;
}

type Snap = (offset: number) => number;
type Pair = readonly [number, number] | undefined;

function execAt(regex: RegExp, text: string, from: number): RegExpExecArray | null {
  regex.lastIndex = from;
  return regex.exec(text);
}

function toMatch(found: RegExpExecArray, snap: Snap): Match {
  const { index: start } = found;
  return {
    start,
    end: start + found[0].length,
    text: found[0],
    groups: found.slice(1),
    named: found.groups,
    groupSpans: found.indices?.slice(1).map((pair) => toSpan(pair, snap)),
  };
}

/** The match and each of its groups, carried on to the end of a character. */
function widen(found: RegExpExecArray, snap: Snap): Match {
  const { index: start, input, indices } = found;
  const end = snap(start + found[0].length);
  const textOf = (span: Span | undefined) => span && input.slice(span.start, span.end);
  const groupSpans = indices?.slice(1).map((pair) => toSpan(pair, snap)) ?? [];
  const named =
    indices?.groups &&
    Object.fromEntries(Object.entries(indices.groups).map(([name, pair]) => [name, textOf(toSpan(pair, snap))]));
  return { start, end, text: input.slice(start, end), groups: groupSpans.map(textOf), named, groupSpans };
}

function toSpan(pair: Pair, snap: Snap): Span | undefined {
  return pair && { start: snap(pair[0]), end: snap(pair[1]) };
}
