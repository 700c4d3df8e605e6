// The part of the language that rewrites numbers and dates.

import type { Decimal, NumberFormat, Rounding } from '../formats/numbers';

/** Rounding to `origin` plus a multiple of `size`. */
export interface Multiple<Amount, Way = Rounding> {
  readonly size: Amount;
  readonly origin: Amount;
  readonly rounding: Way;
}

export interface NumberForm {
  readonly kind: 'number';
  /** Whether the number that is read has a decimal comma. */
  readonly readsComma: boolean;
  /** The power of ten to multiply by. */
  readonly power: number;
  /** What else to multiply and divide by. */
  readonly ratio?: { readonly times: bigint; readonly over: bigint } | undefined;
  readonly multiple?: Multiple<Decimal, Rounding | 'towardZero' | 'awayFromZero'> | undefined;
  /** What is added to it: one amount for a number, and two for the ends of a range. */
  readonly shifts: readonly Decimal[];
  readonly separator: string;
  readonly format: NumberFormat;
  /** Places after the point that are always written. `format.decimals` is the most. */
  readonly leastDecimals: number;
}

/** One field of a date, and the text before it. */
export interface DateField {
  readonly before: string;
  /** As in a Unicode date pattern, `yyyy` or `MMM`, or one of those in meaning/dateFields.ts. */
  readonly code: string;
  readonly recased?: 'upper' | 'lower' | undefined;
  /** It is a field of a slot's end. */
  readonly isOfEnd: boolean;
}

/** How to read what can be read in several ways. */
export interface DateReading {
  /** To `clock`, `0930` and `9.30` are times. */
  readonly order: 'monthFirst' | 'dayFirst' | 'yearFirst' | 'clock';
  /** Dates whose numbers are parted by one of these marks have their day and month the other way round. */
  readonly except: readonly string[];
  /** Two-digit years up to this one are in the 2000s. */
  readonly lastShortYear: number;
}

export interface DateForm {
  readonly kind: 'date';
  readonly reading: DateReading;
  /** In seconds. */
  readonly multiple?: Multiple<number> | undefined;
  /** The seconds that are added after any rounding. */
  readonly shift: number;
  /** The seconds from a slot's start to its end. */
  readonly reach: number;
  readonly fields: readonly DateField[];
}
