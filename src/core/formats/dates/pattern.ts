import { TextwrightError } from '../../error';
import { quote } from '../../text/wording';
import type { DateFields } from './fields';
import { letterOf, ordinalDay, type FieldWriter, type Need } from './patternFields';

export interface DatePattern {
  /** A field that is missing is written as its least value, so look at `needs` first. */
  readonly write: (fields: DateFields) => string;
  readonly needs: ReadonlySet<Need>;
}

/** Quoted text, the ordinal day, a run of one letter, or other text. No pattern means anything by `T` but itself. */
const TOKEN = /'(?:[^']|'')*'|do|([A-SU-Za-z])\1*|[^'A-SU-Za-z]+|'/g;

/** Letters as moment.js, .NET and spreadsheets use them, which in a Unicode pattern mean something else or nothing. */
const HABITS: readonly (readonly [mistake: RegExp, meant: (written: string) => string, unlessBeside?: RegExp])[] = [
  [/Y+/g, (years) => years.toLowerCase(), /w/],
  [/(?<!d)d{3,4}(?!d)/g, (days) => 'E'.repeat(days.length)],
  [/(?<!D)DD?(?!D)/g, (days) => days.toLowerCase(), /^[^MLm]*$/],
  [/(?<=[Hh]:)MM?(?!M)/g, (minutes) => minutes.toLowerCase()],
  [/(?<=m:)SS(?!S)/g, () => 'ss'],
  [/m+/g, (months) => months.toUpperCase(), /[HhKks]|^[^yd]*$/],
  [/\bA\b|\btt\b/g, () => 'a'],
  [/(?<=s[.,])f+/g, (digits) => 'S'.repeat(digits.length)],
];

/** Compiles a Unicode date pattern, such as `d MMMM yyyy`. Beyond the standard, `do` is the day as `1st`. */
export function datePattern(pattern: string, locale?: string): DatePattern {
  const refuse = (reason: string) => new TextwrightError(`The date format ${quote(pattern)} ${reason}`);
  if (/%[-A-Za-z]/.test(pattern.replace(/'[^']*'/g, '')))
    throw refuse('is for strftime. Write a Unicode pattern, such as "yyyy-MM-dd HH:mm:ss".');
  const meant = withoutHabits(pattern);
  if (meant !== pattern) throw refuse(`means something else as a Unicode pattern. Did you mean ${quote(meant)}?`);

  const needs = new Set<Need>();
  const writers = Array.from(pattern.matchAll(TOKEN), ([token, name]): FieldWriter => {
    if (token === "'") throw refuse("has a quote that is not closed. Write '' for a quote itself.");
    if (token === 'do') {
      needs.add('day');
      return ordinalDay;
    }
    if (name === undefined) {
      const text = token === "''" ? "'" : token.replace(/^'|'$/g, '').replaceAll("''", "'");
      return () => text;
    }
    const letter = letterOf(name);
    if (!letter || token.length > letter.most)
      throw refuse(`has ${quote(token)}, which is no field. Put words in single quotes: 'at'.`);
    for (const need of letter.needs) needs.add(need);
    return letter.writer(token.length, locale);
  });
  return {
    needs,
    write(fields) {
      let text = '';
      for (const write of writers) text += write(fields);
      return text;
    },
  };
}

function withoutHabits(pattern: string): string {
  // Every other part is quoted.
  let parts = pattern.split("'");
  for (const [mistake, meant, unlessBeside] of HABITS) {
    if (unlessBeside?.test(parts.filter((_, at) => at % 2 === 0).join(''))) continue;
    parts = parts.map((part, at) => (at % 2 === 0 ? part.replace(mistake, meant) : part));
  }
  return parts.join("'");
}
