import { errorAt } from '../../error';
import { skipWhitespace, trim } from '../../text/whitespace';
import { quote } from '../../text/wording';

/** Whole numbers that count up or down by one, written with at least `digits` digits. */
export interface Run {
  readonly from: bigint;
  readonly to: bigint;
  readonly digits: number;
}

export interface Bounds {
  readonly min?: number | undefined;
  readonly max?: number | undefined;
}

const LONGEST_ITEM = 200;
const ITEM = /[^,\n]+/g;
const NUMBER = /^-?\d+$/;
const DASHED = /^(\d+)?\s*[-–]\s*(\d+)?$/;
const DOTTED = /^(-?\d+)?\s*\.\.\s*(-?\d+)?$/;

/** Reads numbers and ranges between commas or line breaks. Given a `min`, `-3` is an open range, not a number. */
export function* readRuns(text: string, { min, max }: Bounds): Iterable<Run> {
  for (const { index, 0: written } of text.matchAll(ITEM)) {
    const item = trim(written);
    if (item === '') continue;
    const refuse = (problem: string) => errorAt(text, skipWhitespace(text, index), `${quote(item)} ${problem}`);
    if (item.length > LONGEST_ITEM) throw refuse('is too long to be a number or a range.');

    const isNumber = NUMBER.test(item) && (min === undefined || !item.startsWith('-'));
    const [, first, last] = isNumber ? [item, item, item] : (DASHED.exec(item) ?? DOTTED.exec(item) ?? []);
    if (!first && !last) throw refuse('is not a whole number or a range such as 4-6 or -2..1.');
    const [from, to] = [first ?? min, last ?? max];
    if (from === undefined || to === undefined) {
      throw refuse(`has an open end. Close it${min === undefined ? '' : ', or set "max"'}.`);
    }
    const run = { from: BigInt(from), to: BigInt(to), digits: Math.max(paddingOf(first), paddingOf(last)) };
    if ((!first || !last) && run.from > run.to) {
      throw refuse(first ? `starts above "max", which is ${max ?? ''}.` : `ends below "min", which is ${min ?? ''}.`);
    }
    yield run;
  }
}

export function writeNumber(value: bigint, digits: number): string {
  return value < 0 ? `-${writeNumber(-value, digits)}` : String(value).padStart(digits, '0');
}

/** The number of digits of a number that is padded with zeros; otherwise none. */
function paddingOf(number = ''): number {
  return /^-?(0\d+)$/.exec(number)?.[1]?.length ?? 0;
}
