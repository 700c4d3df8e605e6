/** How a number's whole digits are parted. `sizes` count from the right, and the last one repeats. */
export interface Grouping {
  readonly mark: string;
  readonly sizes: readonly number[];
}

/** The marks that a language writes numbers with. */
export interface Marks {
  readonly point: '.' | ',';
  readonly grouping: Grouping;
}

/** How the numbers of a text are written. */
export interface Notation {
  /** Set for prose. Without it a comma parts two numbers, as in code and between a table's fields. */
  readonly marks?: Marks;
  /** Numbers are a program's literals: `_` groups digits in any way, and `1.` is a number. */
  readonly isCode?: true;
  /** A zero before a whole number makes it octal, as in C. */
  readonly hasBareOctals?: true;
  /** Each run of digits is a number of its own, with nothing but a sign, a prefix or a fraction. */
  readonly isPlain?: true;
}

export const POINT_MARKS: Marks = { point: '.', grouping: { mark: ',', sizes: [3] } };
export const COMMA_MARKS: Marks = { point: ',', grouping: { mark: '.', sizes: [3] } };

const marksByLocale = new Map<string, Marks>();

/** The marks of a locale; those of English for none. Digits are always the plain ones. */
export function marksOf(locale: string | undefined): Marks {
  if (locale === undefined) return POINT_MARKS;
  let marks = marksByLocale.get(locale);
  if (!marks) {
    const parts = new Intl.NumberFormat([locale, 'en'], { numberingSystem: 'latn' }).formatToParts(1234567890.5);
    const written = (type: string) => parts.filter((part) => part.type === type).map((part) => part.value);
    const sizes = written('integer').map((group) => group.length);
    marks = {
      point: written('decimal')[0] === ',' ? ',' : '.',
      grouping: { mark: written('group')[0] ?? ',', sizes: sizes.slice(-2).reverse() },
    };
    marksByLocale.set(locale, marks);
  }
  return marks;
}

export function proseNotation(locale?: string): Notation {
  return { marks: marksOf(locale) };
}
