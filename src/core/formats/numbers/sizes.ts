import { decimalMarkOf, firstNumber } from './sortable';

const SIZE = /(?<![\w.,])(\d[\d.,_]{0,30}|\.\d{1,30})[ \u00a0\u202f]?(?:([kmgtpe])(i)?([bo])?|b|bytes?)(?![\w'’-])/i;
/** A count of bytes or blocks before a name, as `du` writes it. The name may look like a size. */
const OPENS_WITH_COUNT = /^\s*\d+\t/;
const PREFIXES = 'kmgtpe';

/**
 * The first size of each text in bytes or, where it has none, its first number. `KB` is 1,024 bytes, as most programs
 * mean it, unless `KiB` or the like is used beside it.
 */
export function sizesIn(
  texts: readonly string[],
  locale: string | undefined,
  note: (message: string) => void,
): (number | undefined)[] {
  const sizes = texts.map((text) => {
    const [, amount = text, prefix, binary, bytes] = (OPENS_WITH_COUNT.test(text) ? undefined : SIZE.exec(text)) ?? [];
    return { amount, power: prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0, binary, bytes };
  });
  const tellsApart = sizes.some(({ binary }) => binary);
  const point = decimalMarkOf(
    sizes.map(({ amount }) => amount),
    locale,
    note,
  );
  return sizes.map(({ amount, power, binary, bytes }) => {
    const value = firstNumber(amount, point);
    return value === undefined ? value : Number(value) * (tellsApart && bytes && !binary ? 1000 : 1024) ** power;
  });
}
