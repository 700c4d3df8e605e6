import { defineTransform } from '../../run/transform';
import { characterEnd } from '../../text/graphemes';
import { followsWord, precedesWord } from '../../text/kinds';
import { perLine } from '../../text/lines';
import { replaceEach } from '../../text/replaceEach';
import { isWhitespace } from '../../text/whitespace';

const CURLY = /([‘’‚‛′])|[“”„‟″]/g;
const STRAIGHT = /['"]/g;
const OPENING = /[([{“‘„‚«‹「『（¿¡]/;
/** What a quotation can start with, besides a word. */
const LEAD_IN = /[([{‘'¿¡…$£€#@]/;
/** What an apostrophe stands in front of, for letters or digits left out: ’90s, ’tis, rock ’n’ roll. */
const ELISION = /^(?:(?:\d\ds|tis|twas|twere|em|til)\b|n['’])/i;
/** `’99` and `’n` are the same, unless a quote closes later on the line. */
const LIKELY_ELISION = /^(?:\d\d(?!\w|[.,]\d)|n\b)/i;
const POSSESSIVE = /^s\b/;

export const straightenQuotes = defineTransform({
  id: 'straightenQuotes',
  title: 'Straighten Quotes',
  summary: 'Turns curly quotes, apostrophes and primes into straight ones.',
  details: 'Guillemets (`«»`) and corner brackets are not curly quotes, and stay.',
  keywords: ['smart quotes', 'dumb quotes', 'plain', 'apostrophe'],
  examples: [{ input: '“It’s fine”', output: '"It\'s fine"' }],
  idempotent: true,
  prepare: () => (text) => replaceEach(text, CURLY, ([, single]) => (single ? "'" : '"')),
});

export const curlQuotes = defineTransform({
  id: 'curlQuotes',
  title: 'Curl Quotes',
  summary: 'Turns straight quotes and apostrophes into curly ones.',
  details: 'It writes English quotes, and knows the apostrophe that opens `’90s`, `’tis` and `rock ’n’ roll`.',
  keywords: ['smart quotes', 'typographic', 'educate', 'apostrophe', 'smartypants'],
  examples: [{ input: '"It\'s the \'90s"', output: '“It’s the ’90s”' }],
  idempotent: true,
  prepare: () => perLine(curl),
});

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
