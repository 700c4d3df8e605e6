import { writeDecimal } from '../../formats/numbers';
import { count, quote } from '../../text/wording';
import type { DateForm, Form, NumberForm } from '../language';
import { USUAL_READING } from '../meaning/looseDates';
import { tellPattern } from './parts';

const SECONDS = { day: 86_400, hour: 3600, minute: 60 };
const ORDERS = { monthFirst: 'month first', dayFirst: 'day first', yearFirst: 'year first', clock: 'as a time' };
const CASES = { upper: 'in upper case', lower: 'in lower case', capital: 'capitalized' };
const ROUNDINGS = {
  nearest: 'to the nearest',
  down: 'down to a',
  up: 'up to a',
  towardZero: 'toward zero to a',
  awayFromZero: 'away from zero to a',
};

export function tellForm(subject: string, form: Form): string {
  switch (form.kind) {
    case 'case':
      return `${subject} ${CASES[form.to]}`;
    case 'step':
      return `${subject} through ${form.step.title}`;
    case 'characters':
      return tellCharacters(subject, form.first, form.last);
    case 'each': {
      const items = form.forms.reduce(tellForm, `each ${tellPattern(form.pattern)}`);
      const joining = form.separator === '' ? '' : ` joined by ${quote(form.separator)}`;
      return `${items}${subject === 'the line' ? '' : ` of ${subject}`}${form.isReversed ? ' in reverse' : ''}${joining}`;
    }
    case 'replace':
      if (form.by === '') return `${subject} without any ${tellPattern(form.pattern)}`;
      return `${subject} with ${quote(form.by)} for each ${tellPattern(form.pattern)}`;
    case 'count':
      if (form.pattern.kind === 'character') return `the length of ${subject}`;
      return `the number of times that ${subject} has any ${tellPattern(form.pattern)}`;
    case 'pad':
      return `${subject} padded at its ${form.side} with ${quote(form.filler)} to ${count(form.width, 'character')}`;
    case 'inPlace': {
      const affixes = [form.before && ` after ${quote(form.before)}`, form.after && ` before ${quote(form.after)}`];
      const items = form.forms.reduce(tellForm, `each ${tellPattern(form.pattern)}`);
      return `${subject} with ${items}${affixes.filter(Boolean).join(' and')}`;
    }
    case 'ordinal':
      return `${subject} as an ordinal`;
    case 'number':
      return [subject, ...tellNumber(form)].join(' ');
    case 'date':
      return `${subject} ${tellDate(form)}`;
  }
}

function tellCharacters(subject: string, first: number, last: number): string {
  const some = (amount: number) => (amount === 1 ? 'letter' : `${amount} characters`);
  if (first === 1 && last > 0) return `the first ${some(last)} of ${subject}`;
  if (first < 0 && last === -1) return `the last ${some(-first)} of ${subject}`;
  if (first < 0) return `characters ${-first} to ${-last} from the end of ${subject}`;
  if (last > 0) return `${first === last ? `character ${first}` : `characters ${first} to ${last}`} of ${subject}`;
  const dropped = [first > 1 && `first ${some(first - 1)}`, last < -1 && `last ${some(-last - 1)}`];
  return `${subject} without its ${dropped.filter(Boolean).join(' and ')}`;
}

function tellNumber({ power, ratio, multiple, shifts, format, leastDecimals }: NumberForm): string[] {
  const [shift] = shifts;
  const { decimals, width = 1, grouping, point } = format;
  const told = [
    power !== 0 && `${power > 0 ? 'times' : 'divided by'} ${10 ** Math.abs(power)}`,
    ratio && (ratio.over === 1n ? `times ${ratio.times}` : `divided by ${ratio.over}`),
    multiple && shifts.length > 1 && `as a range of ${writeDecimal(multiple.size)}`,
    multiple &&
      shifts.length === 1 &&
      `rounded ${ROUNDINGS[multiple.rounding]} multiple of ${writeDecimal(multiple.size)}`,
    shift && shifts.length === 1 && shift.units !== 0n && `plus ${writeDecimal(shift)}`.replace('plus -', 'minus '),
    decimals === 0 && !multiple && 'as a whole number',
    decimals && `with ${decimals > leastDecimals ? 'up to ' : ''}${count(decimals, 'decimal')}`,
    decimals === undefined && leastDecimals > 0 && `with at least ${count(leastDecimals, 'decimal')}`,
    width > 1 && `padded to ${width} digits`,
    grouping && `grouped by ${quote(grouping.mark)}`,
    point === ',' && 'with a decimal comma',
  ].filter((phrase) => typeof phrase === 'string');
  return told.length > 0 ? told : ['as a plain number'];
}

function tellDate({ reading, multiple, shift, fields }: DateForm): string {
  const { order, except, lastShortYear } = reading;
  const isSlot = fields.some(({ isOfEnd }) => isOfEnd);
  const told = [
    (order !== 'monthFirst' || except.length > 0) && `read ${ORDERS[order]}`,
    except.length > 0 &&
      `except where parted by ${except.map((mark) => (mark ? quote(mark) : 'nothing')).join(' or ')}`,
    lastShortYear !== USUAL_READING.lastShortYear && `with short years from ${1901 + lastShortYear}`,
    multiple && isSlot && `in its slot of ${tellDuration(multiple.size)}`,
    multiple && !isSlot && `rounded ${ROUNDINGS[multiple.rounding]} multiple of ${tellDuration(multiple.size)}`,
    shift !== 0 && `${tellDuration(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}`,
    `as ${quote(fields.map(({ before, code }) => before + code).join(''))}`,
  ];
  return told.filter(Boolean).join(', ');
}

function tellDuration(duration: number): string {
  const [unit, seconds] = Object.entries(SECONDS).find(([, each]) => duration % each === 0) ?? ['second', 1];
  return count(duration / seconds, unit);
}
