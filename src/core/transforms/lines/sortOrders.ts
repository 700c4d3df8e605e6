import { asPlainNumber, firstNumber, firstNumbers } from '../../formats/numbers';
import { sizesIn } from '../../formats/numbers/sizes';
import type { StepContext } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { collatorFor } from '../../text/collation';
import { countCharacters } from '../../text/graphemes';
import { codePointOrder, collatedOrder } from './collate';
import { extensionOf, ipKey, versionKey } from './sortKeys';

const ORDERS = {
  text: 'Alphabetically, as the locale has it',
  codePoint: 'By Unicode code point',
  natural: 'Alphabetically, with numbers by value: a2 before a10',
  numeric: 'By the first number, with its sign and decimals',
  size: 'By file size: 900 KB before 1.1G',
  length: 'By the number of characters',
  extension: 'By file extension',
  semver: 'By version number',
  ip: 'By IP address',
} as const;

export const SORT_OPTIONS = {
  order: { type: 'choice', choices: ORDERS, default: 'text', description: 'What to sort by.' },
  descending: { type: 'boolean', description: 'Put the greatest first.' },
  ignoreCase: { type: 'boolean', icon: 'case-sensitive', description: 'Ignore letter case.' },
} as const;

/** Gives the indexes of texts in ascending order, equal ones as they came, and leaves out those it cannot place. */
export type Sorter = (texts: readonly string[], source: Source) => number[];

/** In a table's cell `1 200` is one number, while in a line it may be two; in code, so is `1,200`. */
type Source = 'line' | 'cell' | 'code';

interface Ordering {
  readonly order: keyof typeof ORDERS;
  readonly ignoreCase: boolean;
}

export function sorterFor({ order, ignoreCase }: Ordering, { locale, note }: StepContext): Sorter {
  switch (order) {
    case 'text':
    case 'natural':
    case 'extension': {
      const sensitivity = ignoreCase ? 'accent' : 'variant';
      const collator = collatorFor(locale, { numeric: order === 'natural', sensitivity });
      return (texts) => collatedOrder(order === 'extension' ? texts.map(extensionOf) : texts, collator);
    }
    case 'codePoint': {
      const { fold } = casingFor(locale);
      return (texts) => codePointOrder(ignoreCase ? texts.map(fold) : texts);
    }
    case 'numeric':
      return (texts, source) => {
        if (source === 'code')
          return keyOrder(texts.map((text) => firstNumber(text, '.', !/^\D*["']\D?\d/.test(text))));
        return keyOrder(firstNumbers(source === 'cell' ? texts.map(asPlainNumber) : texts, locale, note));
      };
    case 'size':
      return (texts) => keyOrder(sizesIn(texts, locale, note));
    case 'length':
      return (texts) => keyOrder(texts.map(countCharacters));
    case 'semver':
      return (texts) => keyOrder(texts.map(versionKey));
    case 'ip':
      return (texts) => keyOrder(texts.map(ipKey));
  }
}

export function isAlphabetical(order: Ordering['order']): boolean {
  return order === 'text' || order === 'natural' || order === 'codePoint';
}

/** The indexes of all the keys: in order those that can be `placed`, and then the others as they came. */
export function placesOf(
  keys: readonly (string | undefined)[],
  sort: (texts: readonly string[]) => number[],
  descending: boolean,
): { places: number[]; placed: number } {
  const places = keys.some(Boolean) ? orderOf(keys, sort, descending) : [];
  const placed = places.length;
  if (placed < keys.length) {
    const isPlaced = new Uint8Array(keys.length);
    for (const index of places) isPlaced[index] = 1;
    for (let index = 0; index < keys.length; index++) if (!isPlaced[index]) places.push(index);
  }
  return { places, placed };
}

function orderOf(
  keys: readonly (string | undefined)[],
  sort: (texts: readonly string[]) => number[],
  descending: boolean,
): number[] {
  // Turning the list round before and after an ascending sort keeps equal lines in their order.
  if (descending)
    return orderOf(keys.toReversed(), sort, false)
      .map((index) => keys.length - 1 - index)
      .reverse();
  if (keys.every((key) => key !== undefined)) return sort(keys);
  const indexes = keys.map((_, index) => index).filter((index) => keys[index] !== undefined);
  return sort(indexes.map((index) => keys[index] ?? '')).map((at) => indexes[at] ?? 0);
}

function keyOrder(keys: readonly (string | number | bigint | undefined)[]): number[] {
  return keys
    .map((_, index) => index)
    .filter((index) => keys[index] !== undefined)
    .sort((a, b) => {
      const first = keys[a] ?? 0;
      const second = keys[b] ?? 0;
      return first < second ? -1 : Number(first > second);
    });
}
