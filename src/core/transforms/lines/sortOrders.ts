import type { StepContext } from '../../run/transform';
import { casingFor } from '../../text/casing';
import { collatorFor } from '../../text/collation';
import { countCharacters } from '../../text/graphemes';
import { codePointOrder, collatedOrder } from './collate';
import { asPlainNumber, numericKeys } from './numericKeys';
import { extensionOf, ipKey, versionKey } from './sortKeys';

export const ORDERS = {
  text: 'Alphabetically, as the locale has it',
  codePoint: 'By Unicode code point',
  natural: 'Alphabetically, with numbers by value: a2 before a10',
  numeric: 'By the first number, with its sign and decimals',
  length: 'By the number of characters',
  extension: 'By file extension',
  semver: 'By version number',
  ip: 'By IP address',
} as const;

/** Gives the indexes of texts in ascending order, equal ones as they came, and leaves out those it cannot place. */
export type Sorter = (texts: readonly string[]) => number[];

interface Ordering {
  readonly order: keyof typeof ORDERS;
  readonly ignoreCase: boolean;
  /** In a table's cell `1 200` is one number; in a line it may be two. */
  readonly isCell: boolean;
}

export function sorterFor({ order, ignoreCase, isCell }: Ordering, { locale, note }: StepContext): Sorter {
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
      return (texts) => keyOrder(numericKeys(isCell ? texts.map(asPlainNumber) : texts, locale, note));
    case 'length':
      return (texts) => keyOrder(texts.map(countCharacters));
    case 'semver':
      return (texts) => keyOrder(texts.map(versionKey));
    case 'ip':
      return (texts) => keyOrder(texts.map(ipKey));
  }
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
