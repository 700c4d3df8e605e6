// The ways in which a day is written, as regexes whose groups are named for the fields.

import { escapeRegex } from '../../text/regex';
import { namesOf, type NameKind } from './names';

export interface Spellings {
  /** Finds where a date or a time may start. */
  readonly opening: RegExp;
  readonly weekday: RegExp;
  /** The first that gives a real date counts. In a numeric date, `first` and `second` are the day and the month. */
  readonly fromDigit: readonly RegExp[];
  readonly fromName: readonly RegExp[];
  readonly monthNamed: (name: string) => number | undefined;
}

const SPACE = String.raw`[ \u00a0\u202f]`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er|º)?`;
const YEAR = String.raw`(?<year>[12]\d{3})(?!\d|:\d\d(?![\d:]))`;
const SHORT_YEAR = String.raw`(?<year>\d\d)(?![\p{L}\d]|[:.]\d)`;

const NUMERIC = [
  String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<day>\d\d)(?!\d)`,
  String.raw`(?<![\p{L}]|\d[-./])(?<year>[12]\d{3})(?<mark>[-./])(?<month>\d\d?)\k<mark>(?<day>\d\d?)(?!\k<mark>?\d)`,
  String.raw`(?<year>[12]\d{3})(?<month>\d\d)(?<day>\d\d)(?=T\d{4})`,
  String.raw`(?<year>\d{4}) ?[年년] ?(?<month>\d\d?) ?[月월] ?(?<day>\d\d?) ?[日일]`,
  String.raw`(?<!\p{Script=Latin})(?<first>\d\d?)(?<mark>[-./])(?<!\d\k<mark>\d\d?.)(?<second>\d\d?)\k<mark>(?<year>[12]\d{3}|\d\d)(?!\k<mark>?\d)`,
];

const byLocale = new Map<string | undefined, Spellings>();

/** Names are read in English, and in the locale's language. */
export function spellingsOf(locale: string | undefined): Spellings {
  let spellings = byLocale.get(locale);
  if (!spellings) byLocale.set(locale, (spellings = compile(locale)));
  return spellings;
}

function compile(locale: string | undefined): Spellings {
  const months = numbered(['month', 'monthInDate'], locale).set('sept', 9);
  const weekdays = numbered(['weekday'], locale).set('tues', 2).set('thur', 4).set('thurs', 4);
  const month = String.raw`(?<name>${anyOf(months)})(?!\p{L})`;
  // A full stop after a month is the sentence's own, unless the date goes on.
  const beforeYear = String.raw`\.?(?:,?${SPACE}{1,2}|,| de )`;
  const dayAndMonth = String.raw`(?<![\p{L}]|\d[:.,])${DAY}\.?(?: of | de |${SPACE}{1,2})${month}`;
  const monthAndDay = String.raw`${month}\.?${SPACE}{1,2}(?:the )?${DAY}(?![\p{L}\d]|[:.]\d)`;
  const sticky = (source: string) => new RegExp(source, 'iuy');
  return {
    opening: new RegExp(String.raw`(?<!\d)\d|(?<!\p{L})(?:${anyOf(months)}|${anyOf(weekdays)})(?!\p{L})`, 'giu'),
    weekday: sticky(String.raw`(?:${anyOf(weekdays)})\.?,?${SPACE}{1,2}(?:the |den )?`),
    fromDigit: [
      ...NUMERIC,
      dayAndMonth + beforeYear + YEAR,
      String.raw`(?<!\p{L})${DAY}(?<mark>[-/.]?)${month}\k<mark>(?:(?<year>[12]\d{3}|\d\d)(?!\d))`,
      String.raw`${YEAR}(?<mark>[-/ ])${month}\k<mark>${DAY}(?![\d:])`,
      String.raw`${dayAndMonth}\.? '?${SHORT_YEAR}`,
      dayAndMonth,
    ].map(sticky),
    fromName: [
      String.raw`${monthAndDay}(?:,?${SPACE}{1,2}|,)${YEAR}`,
      String.raw`${month}(?<mark>[-/])${DAY}\k<mark>(?<year>[12]\d{3}|\d\d)(?!\d)`,
      String.raw`${monthAndDay},? '${SHORT_YEAR}`,
      monthAndDay,
      month + beforeYear + YEAR,
    ].map(sticky),
    monthNamed: (name) => months.get(name.toLowerCase()),
  };
}

function numbered(kinds: readonly NameKind[], locale: string | undefined): Map<string, number> {
  const lists = [locale, undefined].flatMap((language) =>
    kinds.flatMap((kind) => [namesOf(kind, 'long', language), namesOf(kind, 'short', language)]),
  );
  const entries = lists.flatMap((names) =>
    names.map((name, at) => [name.toLowerCase().replace(/\.$/, ''), at + 1] as const),
  );
  return new Map(entries.filter(([name]) => /^\D{2}/.test(name)));
}

function anyOf(names: ReadonlyMap<string, number>): string {
  return [...names.keys()]
    .sort((a, b) => b.length - a.length)
    .map(escapeRegex)
    .join('|');
}
