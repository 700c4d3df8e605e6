import {
  addDecimals,
  compareDecimals,
  roundDecimal,
  scaleDecimal,
  unitsAt,
  type Decimal,
} from '../../../formats/numbers';
import type { NumberForm } from '../../language';
import { numberIn, ordinalOf, scale, toMultiple } from '../../meaning/numbers';
import type { Proposer } from '../proposal';
import { formatsOf, writtenNumbers, type Written } from './writtenNumbers';

const MAX_NUMBERS = 10;
const ZERO: Decimal = { units: 0n, places: 0 };
const POWERS = [0, 2, -2, 3, -3, 1, -1, -6, 6, -9, -4, 4];
const ROUNDINGS = ['nearest', 'down', 'up', 'towardZero', 'awayFromZero'] as const;
/** Between units of time, length and size, and for halves and doubles. */
const FACTORS = [2n, 3n, 4n, 5n, 7n, 8n, 12n, 16n, 24n, 60n, 1024n, 3600n, 1024n ** 2n];
const RATIOS = FACTORS.flatMap((factor) => [
  { times: factor, over: 1n },
  { times: 1n, over: factor },
]);
const SOURCES_TRIED = 8;
const RANGE_SEPARATOR = /^\D{1,8}?(?=-?\d)/;

type Arithmetic = Pick<NumberForm, 'power' | 'ratio' | 'multiple' | 'shifts' | 'separator'>;

/** A number that is rounded, scaled, put in a range or written another way. */
export const numbers: Proposer = (_, parts) => {
  const read = parts.scopes
    .flatMap((scope) =>
      (scope.text.includes(',') ? [false, true] : [false]).flatMap((readsComma) => {
        const value = numberIn(scope.text, readsComma);
        return value ? { scope, readsComma, value } : [];
      }),
    )
    .slice(0, MAX_NUMBERS);

  return function* ({ rest, rests, isAtSeam }) {
    if (isAtSeam || read.length === 0) return;
    const all = rests.map(writtenNumbers);
    if (all.some((each) => each.length === 0)) return;
    for (const written of all[0] ?? []) {
      const others = all.slice(1).flatMap((each) => each.filter(({ point }) => point === written.point).slice(0, 1));
      const formats = formatsOf([written, ...others]);
      for (const { scope, readsComma, value } of read) {
        const sources = parts
          .sources(scope)
          .filter(({ texts }) => texts.every((text) => numberIn(text, readsComma)))
          .slice(0, SOURCES_TRIED);
        if (rest.startsWith(ordinalOf(scope.text)))
          for (const source of sources) yield { source, forms: [{ kind: 'ordinal' }] };
        for (const arithmetic of [...sums(value, written), ...ranges(value, written, rest)]) {
          for (const format of formats) {
            for (const source of sources) {
              yield { source, forms: [{ kind: 'number', readsComma, ...arithmetic, ...format }] };
            }
          }
        }
      }
    }
  };
};

/** The ways from one number to another. */
function* sums(value: Decimal, { value: target }: Written): Iterable<Arithmetic> {
  const plain = { shifts: [ZERO], separator: '' };
  for (const power of POWERS) {
    const scaled = scaleDecimal(value, power);
    const isNear = compareDecimals(roundDecimal(scaled, target.places), target) === 0;
    if (isNear && (power === 0 || target.units !== 0n)) yield { ...plain, power };
    if (power !== 0) continue;
    for (const size of sizesFor(target)) {
      for (const rounding of ROUNDINGS) {
        const multiple = { size, origin: ZERO, rounding };
        if (compareDecimals(toMultiple(scaled, multiple), target) === 0) yield { ...plain, power, multiple };
      }
    }
  }
  for (const ratio of target.units === 0n ? [] : RATIOS) {
    const scaled = roundDecimal(scale(value, { power: 0, ratio }), target.places);
    if (compareDecimals(scaled, target) === 0) yield { ...plain, power: 0, ratio };
  }
  const shift = difference(target, value);
  if (shift.units !== 0n) yield { power: 0, shifts: [shift], separator: '' };
}

/** The round sizes that a number is a multiple of. */
function sizesFor({ units, places }: Decimal): Decimal[] {
  const sizes = Array.from({ length: places + 7 }, (_, power) => 10n ** BigInt(power)).flatMap((ten) =>
    [1n, 2n, 5n, 25n].map((first) => first * ten),
  );
  return sizes.filter((size) => units % size === 0n).map((size) => ({ units: size, places }));
}

/** The ways to a range that holds the number: `10-20`, `10-19` or `11-20`. */
function* ranges(value: Decimal, low: Written, rest: string): Iterable<Arithmetic> {
  const after = rest.slice(low.text.length);
  const separator = RANGE_SEPARATOR.exec(after)?.[0] ?? '';
  const high = writtenNumbers(after.slice(separator.length)).find(({ point }) => point === low.point);
  if (!separator || !high || compareDecimals(low.value, value) > 0) return;
  if (compareDecimals(roundDecimal(value, high.value.places, 'down'), high.value) > 0) return;
  const reach = difference(high.value, low.value);
  if (reach.units <= 0n) return;
  for (const size of [reach, addDecimals(reach, { units: 1n, places: reach.places })]) {
    if (!/^(?:[1-9]|1[25]|2[45]|75)0*$/.test(String(size.units))) continue;
    const originOf = (end: Decimal) => ({ units: unitsAt(end, size.places) % size.units, places: size.places });
    const fromLow = { size, origin: originOf(low.value), rounding: 'down' } as const;
    const fromHigh = { size, origin: originOf(high.value), rounding: 'up' } as const;
    yield { power: 0, multiple: fromLow, shifts: [ZERO, reach], separator };
    yield { power: 0, multiple: fromHigh, shifts: [difference(ZERO, reach), ZERO], separator };
  }
}

function difference(a: Decimal, { units, places }: Decimal): Decimal {
  return addDecimals(a, { units: -units, places });
}
