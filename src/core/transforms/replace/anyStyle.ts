import type { Casing } from '../../text/casing';
import { ALPHANUMERIC, ATTACHED, DIGIT, findKind, kindAt, kindBefore, LOWER, UPPER } from '../../text/kinds';
import { createMatcher, type Match, type Matcher, type Pattern } from '../../text/matching';
import { escapeRegex } from '../../text/regex';
import { followsAcronym } from '../case/nameScanner';
import { restyle } from '../case/restyle';
import { wordsOf } from '../case/styleOf';

const SEPARATOR_AT_END = /[\p{L}\p{N}]([_-])$/u;
const SEPARATOR_AT_START = /^([_-])[\p{L}\p{N}]/u;

/** Finds a name in every style, where its words are whole words of a name. Group 1 is what joins them. */
export function anyStyleMatcher({ find, wholeWord = false }: Pattern): Matcher {
  const [first = '', ...rest] = wordsOf(find).map(escapeRegex);
  const separators = find.includes(' ') ? '[ _./-]?' : '[_./-]?';
  const source = rest.length > 0 ? `${first}(${separators})${rest.join('(?:\\1)')}` : first;
  const matcher = createMatcher({ find: source, regex: true, ignoreCase: true, wholeWord });
  return function* (text) {
    for (const match of matcher(text)) {
      const { start, end, groups } = match;
      const isPlural = rest.length > 0 && /^s/i.test(text.charAt(end)) && isWordEdge(text, end + 1);
      const runsTogether = groups[0] === '' && wordsOf(match.text).length === 1;
      if (isWordEdge(text, start) && (isWordEdge(text, end) || isPlural) && !runsTogether) yield match;
    }
  };
}

function isWordEdge(text: string, at: number): boolean {
  const [before, after] = [kindBefore(text, at), kindAt(text, at)];
  if (!(before & (ALPHANUMERIC | ATTACHED)) || !(after & ALPHANUMERIC)) return true;
  if (after === UPPER) return before !== UPPER || followsAcronym(text, at);
  return (before === DIGIT) !== (after === DIGIT);
}

/** Writes a name in the style of a match. One word shows little, so then the name around it tells, or else the new one. */
export function inStyleOf(
  { start, end, text: found, groups }: Match,
  text: string,
  name: string,
  casing: Casing,
): string {
  const hasLower = (part: string) => findKind(part, 0, LOWER) < part.length;
  const opensUpper = (word: string) => kindAt(word, findKind(word, 0, ALPHANUMERIC)) === UPPER;
  const joined = ((kindBefore(text, start) | kindAt(text, end)) & (UPPER | LOWER)) !== 0;
  const shouts = !hasLower(found) && findKind(found, 0, UPPER) < found.length && !(joined && !groups[0]);
  const around =
    SEPARATOR_AT_START.exec(text.slice(end, end + 3)) ??
    SEPARATOR_AT_END.exec(text.slice(Math.max(0, start - 3), start));
  const own = shouts ? '_' : opensUpper(found) ? '' : (/(?<=[^_-])[ _-](?=[^_-])/.exec(name)?.[0] ?? '');
  const separator = groups[0] ?? (joined ? '' : (around?.[1] ?? own));
  if (shouts) return restyle(name, { first: 'upper', rest: 'upper', separator }, casing);
  const first = opensUpper(found) ? 'capitalize' : 'lower';
  const rest = separator === '' || opensUpper(wordsOf(found).at(-1) ?? '') ? 'capitalize' : 'lower';
  return restyle(name, { first, rest, separator, keepAcronyms: separator === '' && hasLower(name) }, casing);
}
