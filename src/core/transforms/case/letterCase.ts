import { defineTransform } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import { casingFor, type Casing } from '../../text/casing';
import { characterEnd } from '../../text/graphemes';
import { ATTACHED, findKind, kindAt, kindBefore, LETTER, LOWER, UPPER } from '../../text/kinds';
import { perLine } from '../../text/lines';

/** Roman numerals and circled letters have a case without being letters. */
const CAPITAL_SYMBOL = /[Ⅰ-ⅯⒶ-Ⓩ]/;

export const upperCase = defineTransform({
  id: 'upperCase',
  title: 'Upper Case',
  summary: 'Writes every letter as a capital.',
  keywords: [
    'all caps',
    'shout',
    'toUpperCase',
    'make upper',
    'capitalize all letters',
    'strtoupper',
    'ucase',
    'block capitals',
  ],
  featured: true,
  examples: [{ input: 'Große Straße', output: 'GROSSE STRASSE' }],
  idempotent: true,
  prepare: (_options, { locale }) => casingFor(locale).upper,
});

export const lowerCase = defineTransform({
  id: 'lowerCase',
  title: 'Lower Case',
  summary: 'Writes every letter small.',
  keywords: [
    'toLowerCase',
    'make lower',
    'small',
    'remove caps',
    'all letters small',
    'strtolower',
    'lcase',
    'casefold',
    'no capitals',
  ],
  featured: true,
  examples: [
    { input: 'Quiet PLEASE', output: 'quiet please' },
    { input: 'ILIK İÇECEK', options: { locale: 'tr' }, output: 'ılık içecek' },
  ],
  idempotent: true,
  prepare: (_options, { locale }) => casingFor(locale).lower,
});

export const swapCase = defineTransform({
  id: 'swapCase',
  title: 'Swap Case',
  summary: 'Makes capitals small and small letters capitals.',
  keywords: [
    'invert case',
    'toggle case',
    'swap upper and lower',
    'reverse capitalization',
    'inverted case',
    'caps lock inverted',
    'opposite case',
  ],
  examples: [{ input: 'dEAR aNN', output: 'Dear Ann' }],
  prepare(_options, { locale }) {
    const casing = casingFor(locale);
    return (text) => swap(text, casing);
  },
});

export const upperFirst = defineTransform({
  id: 'upperFirst',
  title: 'Upper Case First Letter',
  summary: 'Makes the first letter of each line a capital.',
  keywords: [
    'capitalize first letter',
    'first letter upper',
    'capitalize lines',
    'ucfirst',
    'initial',
    'start lines with capital',
    'capitalize first letter only',
  ],
  examples: [{ input: '- buy milk\n- call NASA', output: '- Buy milk\n- Call NASA' }],
  idempotent: true,
  prepare: (_options, { locale }) => fromFirstLetter(casingFor(locale).upperFirst),
});

export const lowerFirst = defineTransform({
  id: 'lowerFirst',
  title: 'Lower Case First Letter',
  summary: 'Makes the first letter of each line small.',
  keywords: ['uncapitalize', 'decapitalize', 'first letter lower', 'lcfirst'],
  examples: [{ input: 'Call NASA', output: 'call NASA' }],
  idempotent: true,
  prepare(_options, { locale }) {
    const { lower } = casingFor(locale);
    return fromFirstLetter((rest) => {
      const end = characterEnd(rest, 0);
      return lower(rest.slice(0, end)) + rest.slice(end);
    });
  },
});

/** Rewrites each line from its first letter on. */
function fromFirstLetter(rewrite: (rest: string) => string): (text: string) => string {
  return perLine((line) => {
    const start = findKind(line, 0, LETTER);
    return start < line.length ? line.slice(0, start) + rewrite(line.slice(start)) : line;
  });
}

/** Lowers each run of capitals, and raises all that lies between. */
function swap(text: string, casing: Casing): string {
  const result = new TextBuilder();
  for (let start = 0, end; start < text.length; start = end) {
    const isCapital = isCapitalAt(text, start);
    for (end = start + 1; end < text.length; end++) {
      if (kindAt(text, end) !== ATTACHED && isCapitalAt(text, end) !== isCapital) break;
    }
    result.add(isCapital ? lowerInPlace(text, start, end, casing) : casing.upper(text.slice(start, end)));
  }
  return result.toString();
}

function isCapitalAt(text: string, offset: number): boolean {
  const kind = kindAt(text, offset);
  return kind === UPPER || (kind !== LOWER && CAPITAL_SYMBOL.test(text.charAt(offset)));
}

/** Lowers part of a text. Letters stand in for its neighbours, because a sigma's form depends on them. */
function lowerInPlace(text: string, start: number, end: number, { lower }: Casing): string {
  const standIn = (kind: number) => (kind & (LOWER | UPPER) ? 'a' : ' ');
  return lower(standIn(kindBefore(text, start)) + text.slice(start, end) + standIn(kindAt(text, end))).slice(1, -1);
}
