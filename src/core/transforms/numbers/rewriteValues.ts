import { errorAt } from '../../error';
import { isCode } from '../../formats/code';
import { valueOf, type Decimal, type Numeral } from '../../formats/numbers';
import { isNameAt } from '../../formats/numbers/edges';
import { fieldStretches, numberStretches, type Stretch } from '../../formats/numbers/stretches';
import { enquote } from '../../formats/tables/quoting';
import type { Site } from '../../run/sites';
import type { Rewrite, StepContext } from '../../run/transform';
import { TextBuilder } from '../../text/builder';
import type { Span } from '../../text/matching';
import { quote } from '../../text/wording';

/** Arithmetic is slower than linear, so a number's length has a limit. */
export const MAX_DIGITS = 10_000;

const ONLY_IN_WORDS =
  'No number found in the code. To change one in a name, a string or a comment, put the caret on it.';

/** One thing that was found, and where. */
export interface Occurrence {
  readonly written: string;
  readonly stretch: Stretch;
  readonly site: Site;
  /** An error at its place, whose reason goes on from what is written there: "is no date." */
  readonly fail: (reason: string) => Error;
}

export interface ValueWork<Found extends Span> {
  /** For the note that there is none. */
  readonly noun: string;
  /** In code, look only at the number literals. */
  readonly onlyLiterals?: boolean;
  readonly find: (text: string, stretch: Stretch) => Iterable<Found>;
  /** Gives nothing for what is not one after all. */
  readonly rewrite: (found: Found, occurrence: Occurrence) => string | undefined;
}

/** Rewrites each number, date or colour so that the table or the code around it still reads, or says that there is none. */
export function rewriteValues<Found extends Span>(
  { locale, note }: StepContext,
  work: ValueWork<Found> | ((text: string, site: Site) => ValueWork<Found>),
): Rewrite {
  return (text, site) => {
    const { noun, onlyLiterals, find, rewrite } = typeof work === 'function' ? work(text, site) : work;
    const result = new TextBuilder();
    let copied = 0;
    for (const stretch of (onlyLiterals ? numberStretches : fieldStretches)(text, site.reading(), locale)) {
      const part = text.slice(stretch.start, stretch.end);
      const rewritten = replaceFound(part, find(part, stretch), (found) => {
        const written = part.slice(found.start, found.end);
        const fail = (reason: string) => errorAt(text, stretch.start + found.start, `${quote(written)} ${reason}`);
        return rewrite(found, { written, stretch, site, fail });
      });
      if (rewritten === undefined) continue;
      result.add(text.slice(copied, stretch.start)).add(fitted(rewritten, stretch, text, site));
      copied = stretch.end;
    }
    if (copied === 0) {
      const hasOthers = onlyLiterals && /\d/.test(text) && isCode(site.reading().language);
      note(hasOthers ? ONLY_IN_WORDS : `No ${noun} found.`);
    }
    return result.add(text.slice(copied)).toString();
  };
}

export function exactValue(numeral: Numeral, fail: Occurrence['fail']): Decimal {
  if (numeral.whole.length + numeral.fraction.length > MAX_DIGITS)
    throw fail('has more than the limit of 10,000 digits.');
  return valueOf(numeral);
}

function replaceFound<Found extends Span>(
  text: string,
  all: Iterable<Found>,
  rewrite: (found: Found) => string | undefined,
): string | undefined {
  const result = new TextBuilder();
  let copied = 0;
  for (const found of all) {
    const rewritten = rewrite(found);
    if (rewritten === undefined) continue;
    result.add(text.slice(copied, found.start)).add(rewritten);
    copied = found.end;
  }
  return copied === 0 ? undefined : result.add(text.slice(copied)).toString();
}

function fitted(rewritten: string, { start, field, isLiteral }: Stretch, text: string, site: Site): string {
  if (field?.delimiter && rewritten.includes(field.delimiter)) return enquote(rewritten);
  if (!isLiteral || rewritten.startsWith('-') === (text[start] === '-')) return rewritten;
  // A sign that comes or goes must not make `a--1` or `return0`.
  const before = text[start - 1] ?? site.lineBefore().slice(-1);
  return (rewritten.startsWith('-') ? before === '-' : isNameAt(before, 0)) ? ` ${rewritten}` : rewritten;
}
