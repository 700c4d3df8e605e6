import { ATTACHED, kindAt, kindBefore, LETTER } from '../../text/kinds';
import { replaceEach } from '../../text/replaceEach';

const WORDS: Readonly<Record<string, string>> = {
  '&': 'and',
  '%': 'percent',
  '#': 'sharp',
  '+': 'plus',
  $: 'dollar',
  '€': 'euro',
  '£': 'pound',
  '¢': 'cent',
};

const ANY_SYMBOL = /[&%#+$€£¢]/;
const CURRENCY = '[$€£¢]';
const GAP = String.raw`[ \u00a0\u2009\u202f]`;
const AMOUNT = String.raw`\d(?:[\d.,]*\d)?(?:(?:[kKmM]|[bB]n?)(?![A-Za-zÀ-ž]))?`;
// A currency sign between two numbers goes with the one that it touches, and else with the first.
const SYMBOL = new RegExp(
  String.raw`[&%#]|\++|(?<currency>${CURRENCY})(?:(?<=\d.)|(?<=\d${GAP}.)(?!\d)|${GAP}?(?<amount>${AMOUNT}))`,
  'g',
);
const AFTER_ONE = /(?<=(?:^|[^\d.,])1\s?)/y;

/** Writes out the symbols that are read aloud, between spaces: `C# & €5` is `C sharp and 5 euros`. */
export function spellSymbols(line: string): string {
  if (!ANY_SYMBOL.test(line)) return line;
  return replaceEach(line, SYMBOL, ({ 0: found, index, groups }) => {
    const word = WORDS[found.charAt(0)] ?? '';
    if (groups?.currency) {
      AFTER_ONE.lastIndex = index;
      const isOne = groups.amount === undefined ? AFTER_ONE.test(line) : groups.amount === '1';
      return ` ${groups.amount ?? ''} ${word}${isOne ? '' : 's'} `;
    }
    const isRead = found === '&' || found === '%' || (kindBefore(line, index) & LETTER) !== 0;
    return isRead && kindAt(line, index + found.length) !== ATTACHED ? ` ${word} `.repeat(found.length) : found;
  });
}
