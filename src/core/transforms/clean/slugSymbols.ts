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
const AMOUNT = String.raw`\d(?:[\d.,]*\d)?(?:(?:[kKmM]|[bB]n?)(?!\p{L}))?`;
const SYMBOL = [
  String.raw`(?:[&%]|(?<=\p{L}\p{M}*)(?:#|\++))(?!\p{M})`,
  // A sign between two numbers goes with the one that it touches, and else with the first.
  String.raw`(?<currency>${CURRENCY})(?:(?<=\d.)|(?<=\d\p{Zs}.)(?!\d)|\p{Zs}?(?<amount>${AMOUNT}))`,
];
const AFTER_ONE = /(?<=(?:^|[^\d.,])1\s?)/y;

let search: RegExp | undefined;

/** Writes out the symbols that are read aloud, between spaces: `C# & €5` is `C sharp and 5 euros`. */
export function spellSymbols(line: string): string {
  if (!ANY_SYMBOL.test(line)) return line;
  search ??= new RegExp(`(?=${ANY_SYMBOL.source})(?:${SYMBOL.join('|')})`, 'gu');
  return replaceEach(line, search, ({ 0: found, index, groups }) => {
    const word = WORDS[found.charAt(0)] ?? '';
    if (!groups?.currency) return ` ${word} `.repeat(found.length);
    AFTER_ONE.lastIndex = index;
    const isOne = groups.amount === undefined ? AFTER_ONE.test(line) : groups.amount === '1';
    return ` ${groups.amount ?? ''} ${word}${isOne ? '' : 's'} `;
  });
}
