// The items of a list that stands within one line.

import { createMatcher, type Matcher, type Span } from '../../text/matching';
import { isCode } from '../code';
import type { Reading } from '../reading';
import { COMMENT, levelOf, maskQuoted } from './masks';

/** A list inside more brackets than this is not what was meant. */
const MAX_DEPTH = 20;
/** In the order in which they are tried: the items between tabs or semicolons may hold commas. */
const DELIMITERS = [/\t/g, /;/g, /,/g, /\|\|?/g];
const CODE_DELIMITERS = [/,/g, /;/g, /\|\|?/g];
const SPACES = /[ \t]+/g;
const BULLET = /^[ \t>]*(?:(?:[-+*]|\d+[.)]|#+)[ \t]+)?/;
const LEADING_WORDS =
  /^\s*(?:.*?\b(?:import|implements|extends|throws)|(?:export )?(?:var|let|const)|global|nonlocal|del|return|case|select(?: distinct)?|(?:group|order) by) +(?=\S)/i;
const LABEL = /^.*?(?::(?= )|(?<![=!<>])=(?![=>])) */;
const TRAILING_WORDS = / from .*/i;
const PLAIN_WORDS = /^[^=(){}[\]<>&;*+]*$/;
const STATEMENT =
  /^\s*(?:import|export|from|return|if|else|for|while|def|class|function|var|let|const|new|use|using|package)\b/;

/** Finds the items on a line of the mask; none if it has no list, or several. */
type ItemFinder = (mask: string) => Span[];

/** For each line of a text, the spans of its items in it. */
export function itemsByLine(text: string, reading: Reading, delimiter: string | undefined): (index: number) => Span[] {
  const masks = maskQuoted(text, reading).split('\n');
  const find = itemFinder(isCode(reading.language), delimiter);
  return (index) => find(masks[index] ?? '');
}

function itemFinder(inCode: boolean, delimiter: string | undefined): ItemFinder {
  const marks = (inCode ? CODE_DELIMITERS : DELIMITERS).map(matcherOf);
  const spaces = matcherOf(SPACES);
  const given = delimiter === ' ' ? spaces : delimiter && createMatcher({ find: delimiter });
  const delimiters = given ? [given] : marks;

  const find = (mask: string, depth: number): Span[] => {
    const { flat, groups, open } = levelOf(mask);
    const own = flat.slice(open.start, open.end);
    const isOutermost = depth === 0 && open.start === 0;
    const split = (by: readonly Matcher[]) => shift(splitLine(own, by, { inCode, isOutermost }), open.start);
    const inner = ({ start, end }: Span) =>
      depth < MAX_DEPTH ? shift(find(mask.slice(start, end), depth + 1), start) : [];
    const lists = groups.filter(({ start, end }) => delimiters.some((by) => has(by, mask.slice(start, end))));
    const [list] = lists.length > 0 ? lists : groups;
    const isLone = lists.length === 1 || groups.length === 1;
    const isWrapped = groups.length === 1 && list !== undefined && own.trim().length === list.end - list.start + 2;
    const isStatement = inCode && depth === 0 && STATEMENT.test(own);
    if (list && (isWrapped || (isStatement && lists.length === 1))) return inner(list);

    const items = split(delimiters);
    if (items.length > 1) return items;
    if (list && lists.length > 0) return isLone ? inner(list) : [];
    if (given) return [];
    if (!inCode) return split([spaces]);
    // Code has spaces between much that is no list.
    if (list) return /=$/.test(flat.slice(0, list.start - 1)) && isLone ? inner(list) : [];
    return PLAIN_WORDS.test(own) && !STATEMENT.test(own) && !own.includes(':') ? split([spaces]) : [];
  };
  return (mask) => find(inCode || !mask.includes(', ') ? mask : mask.replace(/(?<=\d),(?=\d{3}\b)/g, '0'), 0);
}

/** Splits a flat mask at the first of the delimiters that parts it, leaving out what stands before and after the list. */
function splitLine(
  flat: string,
  by: readonly Matcher[],
  { inCode, isOutermost }: { inCode: boolean; isOutermost: boolean },
): Span[] {
  let start = isOutermost
    ? (((inCode ? LEADING_WORDS.exec(flat) : undefined) ?? BULLET.exec(flat))?.[0].length ?? 0)
    : 0;
  let end = flat.length;
  const endMarks = inCode ? ` \t;:\\${COMMENT}` : ' \t';
  while (end > start && endMarks.includes(flat.charAt(end - 1))) end--;
  if (inCode && /^\s*select /i.test(flat)) end = Math.min(end, TRAILING_WORDS.exec(flat)?.index ?? end);
  if (!inCode && isOutermost && /^[^.!?]*[^.!?][.!?]$/.test(flat.slice(start, end))) end--;
  const label = isOutermost ? (LABEL.exec(flat.slice(start, end))?.[0] ?? '') : '';
  const isLabel = !/[,;|\t]/.test(label) && !LABEL.test(flat.slice(start + label.length, end));
  if (isLabel && (inCode || label.endsWith(' '))) start += label.length;

  const body = flat.slice(start, end);
  for (const matcher of by) {
    const items = between(body, matcher);
    if (items.length > 1) return shift(items, start);
  }
  return [];
}

/** What lies between delimiters, without its padding. A delimiter at either end makes no item. */
function between(text: string, delimiter: Matcher): Span[] {
  const items: Span[] = [];
  let from = 0;
  for (const next of [...delimiter(text), { start: text.length, end: text.length }]) {
    let [start, end] = [from, next.start];
    while (start < end && ' \t'.includes(text.charAt(start))) start++;
    while (end > start && ' \t'.includes(text.charAt(end - 1))) end--;
    if (end > start) items.push({ start, end });
    from = next.end;
  }
  return items;
}

function matcherOf({ source }: RegExp): Matcher {
  return createMatcher({ find: source, regex: true });
}

function has(matcher: Matcher, text: string): boolean {
  return !matcher(text)[Symbol.iterator]().next().done;
}

function shift(spans: readonly Span[], by: number): Span[] {
  return spans.map(({ start, end }) => ({ start: start + by, end: end + by }));
}
