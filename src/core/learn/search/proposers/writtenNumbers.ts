// What the numbers in the examples' outputs show of the format that is wanted.

import { readDecimal, type Decimal } from '../../../formats/numbers';
import type { NumberForm } from '../../language';

/** An output does not say where its number ends or what its marks mean, so each reading is tried. */
const READINGS = [
  { point: '.', regex: /^(-?)(\d\d?(,)(?:\d\d,)+\d{3}(?!\d))(?:\.(\d+))?/ },
  { point: '.', regex: /^(-?)(\d{1,3}([,' _\u00a0\u202f])\d{3}(?:\3\d{3})*(?!\d))(?:\.(\d+))?/ },
  { point: '.', regex: /^(-?)(\d+)()(?:\.(\d+))?/ },
  { point: ',', regex: /^(-?)(\d{1,3}([. \u00a0\u202f])\d{3}(?:\3\d{3})*(?!\d))(?:,(\d+))?/ },
  { point: ',', regex: /^(-?)(\d+)(),(\d+)/ },
];
const LAKHS = /,\d\d,/;
const MAX_LENGTH = 40;

export interface Written {
  readonly text: string;
  readonly value: Decimal;
  readonly point: string;
  readonly groupMark: string;
  /** Digits alone. */
  readonly whole: string;
}

/** The numbers that a text could start with. */
export function writtenNumbers(rest: string): Written[] {
  return READINGS.flatMap(({ point, regex }) => {
    const [text, sign = '', grouped = '', groupMark = '', fraction = ''] = regex.exec(rest) ?? [];
    if (!text || text.length > MAX_LENGTH) return [];
    const whole = grouped.replace(/\D/g, '');
    return { text, value: readDecimal(`${sign}${whole}.${fraction}`), point, groupMark, whole };
  });
}

/** The formats that could give all these numbers. */
export function formatsOf(numbers: readonly Written[]): Pick<NumberForm, 'format' | 'leastDecimals'>[] {
  const mark = numbers.find(({ groupMark }) => groupMark)?.groupMark;
  const base = {
    point: numbers[0]?.point ?? '.',
    grouping: mark ? { mark, sizes: numbers.some(({ text }) => LAKHS.test(text)) ? [3, 2] : [3] } : undefined,
    width: numbers.find(({ whole }) => /^0\d/.test(whole))?.whole.length ?? 1,
  };
  const places = numbers.map(({ value }) => value.places);
  const [least, most] = [Math.min(...places), Math.max(...places)];
  return [...new Set([least, 0])].flatMap((leastDecimals) =>
    [most, undefined].map((decimals) => ({ format: { ...base, decimals }, leastDecimals })),
  );
}
