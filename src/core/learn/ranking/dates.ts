// How likely a way of writing dates is, by the habits that people have.

import type { DateField, DateForm } from '../language';
import { USUAL_READING } from '../meaning/looseDates';

// prettier-ignore
export const CODE_COSTS: Readonly<Record<string, number>> = {
  yyyy: 0.1, yy: 0.4, MMMM: 0.15, MMM: 0.14, MM: 0.2, M: 0.2, dd: 0.2, d: 0.2, do: 0.2, EEEE: 0.1, EEE: 0.1, EEEEE: 3,
  MMMMM: 3, Q: 1.6, D: 2, DDD: 2.2, w: 2.2, ww: 2.25, HH: 0.2, H: 0.25, hh: 0.3, h: 0.2, kk: 1.2, k: 1.3, mm: 0.2, m: 0.7,
  ss: 0.2, s: 0.7, SSS: 0.5, SS: 1.2, S: 1.5, SSSSSS: 0.8, a: 0.1, xx: 0.5, xxx: 0.5, K: 1.2, '{week year}': 1,
  '{decade}': 0.9, '{short decade}': 1.4, '{end of decade}': 1, '{century}': 1, '{half}': 2.4, '{nth quarter}': 1,
  '{week of month}': 2.8, '{last day}': 2.5, '{Mo}': 1, '{A.M.}': 0.1, '{A}': 0.9, '{minutes}': 2,
};

const DAY = 86_400;
/** The likely ones, in days. */
const SHIFTS = [7, 14, 30, 90];
const READINGS = { monthFirst: 0, dayFirst: 0.1, yearFirst: 0.5, clock: 1 };
const ROUNDINGS = { down: 0, nearest: 0.1, up: 0.4 };
/** By minutes. Any other size is rarer. */
const SIZES: Readonly<Record<number, number>> = { 60: 0, 30: 0.05, 15: 0.1, 10: 0.3, 5: 0.35, 1: 0.3 };

export function dateCost({ reading, multiple, shift, fields }: DateForm): number {
  const rounding = multiple
    ? 1 + ROUNDINGS[multiple.rounding] + (SIZES[multiple.size / 60] ?? 0.6) + (multiple.origin === 0 ? 0 : 0.3)
    : 0;
  const shifting =
    shift === 0 ? 0 : multiple ? 1.2 : Math.abs(shift) <= DAY || SHIFTS.includes(Math.abs(shift) / DAY) ? 2.2 : 5.5;
  const century = reading.lastShortYear === USUAL_READING.lastShortYear ? 0 : 0.4;
  return 0.9 + READINGS[reading.order] + century + rounding + shifting + fieldsCost(fields);
}

export function fieldsCost(fields: readonly DateField[]): number {
  return fields.reduce((sum, field, at) => sum + (CODE_COSTS[field.code] ?? 0) + oddness(field, at, fields), 0);
}

/** What is unusual about a field among the others. */
function oddness({ code, before, recased, isOfEnd }: DateField, at: number, fields: readonly DateField[]): number {
  const has = (codes: RegExp) => fields.some((field) => codes.test(field.code));
  const [previous, next] = [fields[at - 1], fields[at + 1]];
  const earlier = fields.slice(0, at).filter((field) => unitOf(field.code) === unitOf(code));
  let cost = recased ? 0.1 : 0;
  if (earlier.some((field) => field.isOfEnd === isOfEnd)) cost += 2;
  if (isOfEnd && earlier.length > 0 && !earlier.some((field) => field.code === code)) cost += 0.6;
  if (fields.length === 1 && /^(?:HH|hh|dd|MM)$/.test(code)) cost += 0.1;
  if (code === '{end of decade}' && !has(/^\{decade/)) cost += 1.5;
  if (before === ':' && !/^[ms]/.test(code)) cost += 1.5;
  if (before === '' && previous && /^[MdHhms]$/.test(code) && !/^(?:MMM|E)/.test(previous.code)) cost += 1;
  if (next?.before === '' && /^[MdHhms]$/.test(code) && !/^(?:MMM|a)/.test(next.code)) cost += 0.4;

  switch (unitOf(code)) {
    case 'h':
      return (
        cost + (code.startsWith('h') === has(/^a|^\{A/) ? 0 : 0.8) + (fields.length > 1 && !has(/^[ma]|^\{A/) ? 0.8 : 0)
      );
    case 'm':
      return cost + (previous && unitOf(previous.code) === 'h' ? 0 : 0.6 * Math.min(fields.length, 2));
    case 's':
      return cost + (previous?.code.startsWith('m') ? 0 : 0.65 * Math.min(fields.length, 2));
    case 'S':
      return cost + (previous?.code.startsWith('s') ? 0 : 2);
    case 'Q':
      return cost - (/q(?:uarter|tr)? ?$/i.test(before) || next?.before.startsWith('Q') ? 1.5 : 0);
    case '{half}':
      return cost - (before.endsWith('H') ? 2 : 0);
    case '{week of month}':
      return cost - (/(?:#|week )$/i.test(before) ? 1.5 : 0);
    case 'w':
      return cost - (/(?:w|week |wk ?)$/i.test(before) ? 1.8 : 0) - (code === 'ww' && before.endsWith('W') ? 0.1 : 0);
    case '{week year}':
      return cost - (has(/^w/) ? 0.95 : 0);
    case 'd':
      return cost + (fields.length > 1 && !has(/^[ME]/) ? 0.8 : 0) + paddingCost(code, at, fields);
    case 'M':
      return cost + paddingCost(code, at, fields);
    default:
      return cost;
  }
}

/** Days and months are padded alike, and mostly so between dashes and dots, and not beside a space. */
function paddingCost(code: string, at: number, fields: readonly DateField[]): number {
  if (!/^(?:dd?|MM?)$/.test(code)) return 0;
  const marks = [at > 0 ? fields[at]?.before : undefined, fields[at + 1]?.before];
  const isUsuallyPadded =
    marks.some((mark) => mark === '-' || mark === '.' || mark === '') || fields[0]?.code === 'yyyy';
  const differs = fields.some((field) => /^(?:dd?|MM?)$/.test(field.code) && field.code.length !== code.length);
  return (isUsuallyPadded === (code.length === 2) ? 0 : 0.08) + (differs ? 0.25 : 0);
}

function unitOf(code: string): string {
  return code.startsWith('{') ? code : 'HkK'.includes(code.charAt(0)) ? 'h' : code.charAt(0);
}

/** For padding what the lines never pad or the reverse. */
export function dateEvidence({ fields }: DateForm, values: readonly (string | undefined)[]): number {
  const texts = values.filter((value) => value !== undefined);
  const [pads, omits] = [/(?<![\d:])0\d(?![\d:])/, /(?<![\d:])\d(?![\d:])/].map((regex) =>
    texts.some((text) => regex.test(text)),
  );
  const unlike = pads === omits ? undefined : pads ? /^[dM]$/ : /^(?:dd|MM)$/;
  const isNumeric = !fields.some(({ code }) => code.startsWith('MMM')) && fields[0]?.code !== 'yyyy';
  const repadded = isNumeric ? fields.filter(({ code }) => unlike?.test(code)).length : 0;
  return 0.1 * repadded;
}
