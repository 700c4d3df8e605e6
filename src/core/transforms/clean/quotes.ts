import { labelsOf } from '../../formats/markdown/labels';
import { proseOf, readingInLine, type ProseBlock } from '../../formats/prose';
import { stringsOf } from '../../formats/prose/strings';
import { defineTransform } from '../../run/transform';
import { characterEnd } from '../../text/graphemes';
import { followsWord, precedesWord } from '../../text/kinds';
import { mapLines } from '../../text/lines';
import { replaceSpans } from '../../text/matching';
import { replaceEach } from '../../text/replaceEach';
import { spanFinder } from '../../text/spanFinder';
import { isWhitespace } from '../../text/whitespace';

const CURLY = /([‘’‚‛′])|[“”„‟″]/g;
const STRAIGHT = /['"]/g;
const OPENING = /[([{“‘„‚«‹「『（¿¡]/;
/** What a quotation can start with, besides a word. */
const LEAD_IN = /[([{‘'¿¡…$£€#@]/;
/** What an apostrophe stands in front of, for letters or digits left out: ’90s, ’tis, rock ’n’ roll. */
const ELISION = /^(?:(?:\d\ds|tis|twas|twere|em|til)\b|n['’])/i;
/** `’99`, `’n` and `’cause` are the same, unless a quote closes later on the line. */
const LIKELY_ELISION = /^(?:\d\d(?!\w|[.,]\d)|(?:n|cause|bout|round|till)\b)/i;
const POSSESSIVE = /^s\b/;
const SEEN_AS = { literal: 'x', mark: '', margin: '\n' };

export const straightenQuotes = defineTransform({
  id: 'straightenQuotes',
  title: 'Straighten Quotes',
  summary: 'Turns curly quotes, apostrophes and primes into straight ones.',
  details:
    'Guillemets (`«»`) and corner brackets are not curly quotes, and stay. ' +
    'So does a quote that would end the string or the attribute that it is in.',
  keywords: [
    'curly quotes to straight',
    'remove smart quotes',
    'replace curly quotes',
    'plain quotes',
    'ascii quotes',
    'straight apostrophes',
    'microsoft word quotes',
    'unsmarten',
    'unsmart',
    'dumbify',
    'ascii apostrophes',
    'fix curly quotes',
    'pasted from word',
  ],
  examples: [{ input: '“It’s fine”', output: '"It\'s fine"' }],
  idempotent: true,
  prepare:
    (_, { note }) =>
    (text, site) => {
      if (text.search(CURLY) < 0) return text;
      const stringAt = spanFinder(stringsOf(text, readingInLine(site)));
      return replaceEach(text, CURLY, ({ 0: curly, 1: single, index }) => {
        const straight = single ? "'" : '"';
        const delimiter = stringAt(index)?.delimiter ?? '';
        const isBesideQuote = /["'‘’“”]/.test(text.charAt(index - 1) + text.charAt(index + 1));
        if (!delimiter.startsWith(straight) || (delimiter.length > 1 && !isBesideQuote)) return straight;
        note('Quotes that would have ended a string were left curly.');
        return curly;
      });
    },
});

export const curlQuotes = defineTransform({
  id: 'curlQuotes',
  title: 'Curl Quotes',
  summary: 'Turns straight quotes and apostrophes into curly ones.',
  details:
    'It writes English quotes, and knows the apostrophe that opens `’90s`, `’tis` and `rock ’n’ roll`. ' +
    'Only prose changes: not the code, links, tags or tables of a page, and in a source file only the comments.',
  keywords: [
    'smart quotes',
    'straight quotes to curly',
    'curly apostrophes',
    'educate',
    'smartypants',
    'typography',
    'smarten quotes',
    'proper quotes',
    'book quotes',
    'nice quotes',
  ],
  examples: [
    { input: '"It\'s the \'90s"', output: '“It’s the ’90s”' },
    { input: 'Say "hi" with `say("hi")`', options: { syntax: 'markdown' }, output: 'Say “hi” with `say("hi")`' },
  ],
  idempotent: true,
  prepare(_, context) {
    let labels: ((label: string) => boolean) | undefined;
    const isLabel = (label: string) => (labels ??= labelsOf(context.document()))(label);
    return (text, site) => {
      if (text.search(STRAIGHT) < 0) return text;
      const blocks = proseOf(text, site.reading());
      if (!blocks) return mapLines(text, curl);
      const prose = text.includes('|') ? blocks.filter(({ kind }) => kind !== 'cell') : blocks;
      return replaceSpans(text, prose, (block) => curlBlock(text, block, isLabel));
    };
  },
});

/** Curls the block as a reader sees it, without its marks, and puts each quote back where it was. */
function curlBlock(
  text: string,
  { start, end, kept, labels }: ProseBlock,
  isLabel: (label: string) => boolean,
): string {
  const source = text.slice(start, end);
  if (source.search(STRAIGHT) < 0) return source;
  const inSource = kept.map((span) => ({ ...span, start: span.start - start, end: span.end - start }));
  const seen = replaceSpans(source, inSource, ({ kind }) => SEEN_AS[kind]);
  const curled = mapLines(seen, curl);
  const quotes = seen.matchAll(STRAIGHT);
  const keptAt = spanFinder(kept);
  const labelAt = spanFinder(labels.filter((label) => isLabel(text.slice(label.start, label.end))));
  return replaceEach(source, STRAIGHT, ({ 0: straight, index }) => {
    const place = keptAt(start + index) ? undefined : quotes.next().value?.index;
    return place === undefined || labelAt(start + index) ? straight : curled.charAt(place);
  });
}

function curl(line: string): string {
  let isInDouble = false;
  let afterOpening = 0;
  let lastClosing: number | undefined;
  return replaceEach(line, STRAIGHT, ({ 0: mark, index }) => {
    const next = characterEnd(line, index);
    const startsPhrase =
      index === afterOpening || isWhitespace(line.charCodeAt(index - 1)) || OPENING.test(line.charAt(index - 1));
    const endsPhrase = next === line.length || isWhitespace(line.charCodeAt(next));

    let opens;
    if (mark === '"') {
      // Where the neighbours do not tell, as in Chinese or in `""`, quotes take turns.
      const isEmpty = index === afterOpening && isInDouble;
      if (startsPhrase) opens = endsPhrase || isEmpty ? !isInDouble : true;
      else if (isInDouble || /\d/.test(line.charAt(index - 1))) opens = false;
      else opens = precedesWord(line, next) || (!followsWord(line, index) && LEAD_IN.test(line.charAt(next)));
      isInDouble = opens;
    } else {
      const rest = line.slice(next, next + 8);
      opens = startsPhrase
        ? !endsPhrase
        : precedesWord(line, next) && !followsWord(line, index) && !POSSESSIVE.test(rest);
      opens &&= !ELISION.test(rest);
      if (opens && LIKELY_ELISION.test(rest)) opens = index < (lastClosing ??= lastClosingQuote(line));
    }
    if (opens) afterOpening = next;
    return (mark === '"' ? '”“' : '’‘').charAt(Number(opens));
  });
}

/** The offset of the last `'` that has text before it and no word after it, or -1. */
function lastClosingQuote(line: string): number {
  for (let at = line.lastIndexOf("'"); at > 0; at = line.lastIndexOf("'", at - 1)) {
    if (!isWhitespace(line.charCodeAt(at - 1)) && !precedesWord(line, at + 1)) return at;
  }
  return -1;
}
